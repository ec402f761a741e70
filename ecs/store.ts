import type { Columns, Component, Fields, Values } from './component.ts';
import type { Dispose, Slot } from './entity.ts';
import type { Field } from './fields.ts';

export type Change = 'added' | 'changed' | 'removed';
export type StoreListener = (slot: Slot, change: Change) => void;

/** A component's arrays in one world. They never move or grow, so a loop may hold them. */
export interface Store<F extends Fields = Fields> {
  readonly component: Component<F>;
  /** One array per field, indexed by slot. */
  readonly fields: Columns<F>;
  /** How many entities have the component. */
  readonly count: number;
  has(slot: Slot): boolean;
  /** A copy of one slot's values. */
  read(slot: Slot): Values<F>;
  /** Call this after writing to the arrays directly, or clients, the page and indexes will not hear of it. */
  markChanged(slot: Slot): void;
}

interface Column {
  name: string;
  field: Field;
  values: unknown[];
}

/** A literal of its own for each component. One loop for all of them would look every key up at run time. */
function compileReader<Copy>(columns: readonly Column[]): (slot: Slot) => Copy {
  const entries = columns.map(
    ({ name, field }, index) => `${JSON.stringify(name)}: c${index}[slot]${field.type === 'bool' ? ' === 1' : ''}`,
  );
  const bind = new Function(...columns.map((_, index) => `c${index}`), `return (slot) => ({ ${entries} });`);
  return bind(...columns.map(({ values }) => values));
}

interface Arrays<F extends Fields> {
  columns: Column[];
  fields: Columns<F>;
  read(slot: Slot): Values<F>;
}

function allocate<F extends Fields>(component: Component<F>, capacity: number): Arrays<F> {
  const columns = Object.entries(component.fields).map(([name, field]) => ({
    name,
    field,
    values: field.allocate(capacity) as unknown[],
  }));
  const fields = Object.fromEntries(columns.map(({ name, values }) => [name, values])) as Columns<F>;
  return { columns, fields, read: compileReader(columns) };
}

export class ColumnStore<F extends Fields = Fields> implements Store<F> {
  count = 0;
  /** Made on first use: most worlds never use most components, and a column takes up to half a megabyte. */
  private arrays: Arrays<F> | undefined;
  private readonly present: Uint8Array;
  // Replaced rather than changed, so that a listener may subscribe or leave during a notification.
  private listeners: StoreListener[] = [];

  constructor(
    readonly component: Component<F>,
    capacity: number,
  ) {
    this.present = new Uint8Array(capacity);
  }

  get fields(): Columns<F> {
    return this.allocated.fields;
  }

  read(slot: Slot): Values<F> {
    return this.allocated.read(slot);
  }

  private get allocated(): Arrays<F> {
    this.arrays ??= allocate(this.component, this.present.length);
    return this.arrays;
  }

  has(slot: Slot): boolean {
    return this.present[slot] === 1;
  }

  markChanged(slot: Slot): void {
    if (this.present[slot] === 1) this.notify(slot, 'changed');
  }

  listen(listener: StoreListener): Dispose {
    this.listeners = [...this.listeners, listener];
    return () => {
      this.listeners = this.listeners.filter((other) => other !== listener);
    };
  }

  notify(slot: Slot, change: Change): void {
    const { listeners } = this;
    for (let index = 0; index < listeners.length; index++) listeners[index](slot, change);
  }

  /** Adds the component with its defaults if need be, then applies `given`. Says what happened, if anything did. */
  write(slot: Slot, given: Record<string, unknown>): Change | undefined {
    const isNew = this.present[slot] === 0;
    let differs = false;
    for (const { name, field, values } of this.allocated.columns) {
      const value = given[name];
      if (value === undefined && !isNew) continue;
      const before = values[slot];
      values[slot] = value === undefined ? field.initial : value;
      // Compared after the write, so that f32 rounding is no change. Data may have been changed in place.
      if (values[slot] !== before || field.type === 'data') differs = true;
    }
    if (!isNew) return differs ? 'changed' : undefined;
    this.present[slot] = 1;
    this.count++;
    return 'added';
  }

  erase(slot: Slot): void {
    if (this.present[slot] === 0) return;
    this.present[slot] = 0;
    this.count--;
    for (const { field, values } of this.allocated.columns) if (field.type === 'data') values[slot] = field.initial;
  }
}
