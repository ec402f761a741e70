import type { Field } from './fields.ts';

export type Fields = Record<string, Field>;
export type Values<F extends Fields> = { [Name in keyof F]: F[Name]['initial'] };
export type Columns<F extends Fields> = { readonly [Name in keyof F]: ReturnType<F[Name]['allocate']> };

/** Who receives a component: nobody, the player who has it, players in range of its entity, or all players. */
export type Audience = 'none' | 'owner' | 'nearby' | 'everyone';

export interface ComponentOptions<F extends Fields> {
  /** Leave it out for a tag. */
  fields?: F;
  /** Default `'none'`. */
  replicate?: Audience;
  /** Whether the page can observe it. */
  mirror?: boolean;
  /** Whether it outlasts a restart, on players and on what `.uri` files place. Entity fields are left out. */
  saved?: boolean;
  /** Whether it is copied to the state bag of its player or networked body, or else, if it is for everyone, to `GlobalState`. */
  stateBag?: boolean;
}

/** A declaration, with no data of its own: each world keeps its own store for it. */
export interface Component<F extends Fields = Fields> extends Readonly<Required<ComponentOptions<F>>> {
  readonly name: string;
  /** Equal for two declarations that can share a store and a wire format. */
  readonly signature: string;
  /** Pairs the component with values, for `world.spawn`. */
  with(values: Partial<Values<F>>): ComponentInit;
}

export interface ComponentInit {
  readonly component: Component;
  readonly values: Record<string, unknown>;
}

export type ValuesOf<C> = C extends Component<infer F> ? Values<F> : never;

const IDENTIFIER = /^[A-Za-z][A-Za-z0-9_]*$/;

export function defineComponent<F extends Fields = Record<never, Field>>(
  name: string,
  options: ComponentOptions<F> = {},
): Component<F> {
  const { fields = {} as F, replicate = 'none', mirror = false, saved = false, stateBag = false } = options;
  for (const word of [name, ...Object.keys(fields)]) {
    if (!IDENTIFIER.test(word)) {
      throw new Error(`Component ${name}: "${word}" cannot be a name. Start with a letter; use letters, digits and _.`);
    }
  }
  const layout = Object.entries(fields).map(([key, { type }]) => `${key}:${type}`);
  const component: Component<F> = {
    ...options,
    name,
    fields,
    replicate,
    mirror,
    saved,
    stateBag,
    signature: `${replicate}(${layout.join()})`,
    with: (values) => ({ component, values }),
  };
  assertValues(component, Object.fromEntries(Object.entries(fields).map(([key, { initial }]) => [key, initial])));
  return component;
}

/** Throws unless each of `values` is a field of the component and fits it. `undefined` counts as left out. */
export function assertValues(component: Component, values: Record<string, unknown>): void {
  const { name, fields } = component;
  for (const key in values) {
    const value = values[key];
    const declared: Field | undefined = fields[key];
    if (!declared?.accepts) {
      throw new Error(`${name} has no field "${key}". Its fields: ${Object.keys(fields).join(', ') || 'none'}.`);
    }
    if (value !== undefined && !declared.accepts(value)) {
      const found = typeof value === 'number' ? value : JSON.stringify(value);
      throw new Error(`${name}.${key}: expected ${declared.expected}, found ${found}.`);
    }
  }
}
