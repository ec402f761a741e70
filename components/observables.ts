import * as v from 'valibot';
import { type Component, defineComponent, defineRequest, type Field, field, type Schema } from '../ecs/index.ts';

export interface ObservableOptions<Value> {
  /** Unique, such as `needs:hud`. */
  id: string;
  /** Anything that JSON can hold. */
  initialValue: Value;
}

/**
 * A value that one of the server, the client and the page writes, and the other two follow. It is a component: list it in
 * the `components` of each module that uses it or that it passes through.
 */
export interface SharedValue<Value = unknown>
  extends Component<{ value: Field<Value, Value[]> }>,
    ObservableOptions<Value> {
  readonly owner: 'server' | 'client' | 'page';
  readonly schema?: Schema<unknown, Value>;
}

/** A player can forge what their client or page owns, so the server follows it only through a schema. */
interface Untrusted<Value> extends ObservableOptions<Value> {
  schema?: Schema<unknown, Value>;
}

function declare<Value>(
  owner: SharedValue['owner'],
  options: Untrusted<Value>,
  replicate: Component['replicate'],
): SharedValue<Value> {
  const name = `Observable_${options.id.replace(/[^A-Za-z0-9]/g, (letter) => `_${letter.charCodeAt(0)}_`)}`;
  const fields = { value: field.data(options.initialValue) };
  return { ...defineComponent(name, { fields, replicate, mirror: owner !== 'page' }), ...options, owner };
}

/** One value for everyone, or with `perPlayer` one for each player. */
export function serverOwned<Value>({
  perPlayer,
  ...options
}: ObservableOptions<Value> & { perPlayer?: boolean }): SharedValue<Value> {
  return declare('server', options, perPlayer ? 'owner' : 'everyone');
}

export function clientOwned<Value>(options: Untrusted<Value>): SharedValue<Value> {
  return declare('client', options, 'none');
}

export function webOwned<Value>(options: Untrusted<Value>): SharedValue<Value> {
  return declare('page', options, 'none');
}

export function isSharedValue(component: Component | undefined): component is SharedValue {
  return component !== undefined && 'initialValue' in component;
}

/** Pairs of a component's name and its value: from the page to its client, and from a client to the server. */
export const ShareValues = defineRequest(
  'observables',
  v.pipe(v.array(v.unknown()), v.maxLength(256), v.array(v.tuple([v.string(), v.unknown()]))),
);
