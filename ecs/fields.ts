import { type Entity, NO_ENTITY } from './entity.ts';

export type FieldType = 'f32' | 'f64' | 'u8' | 'u16' | 'i32' | 'u32' | 'bool' | 'entity' | 'string' | 'data';

/** One field of a component. `Value` is what `get` and `set` deal in; `Column` is the array that systems loop over. */
export interface Field<Value = unknown, Column = unknown> {
  readonly type: FieldType;
  readonly initial: Value;
  /** What the field takes, worded to follow "expected". */
  readonly expected: string;
  readonly choices?: readonly string[];
  accepts(value: unknown): boolean;
  allocate(capacity: number): Column;
}

export interface NumberRange {
  min?: number;
  max?: number;
}

type NumberField<Column> = (initial?: number, range?: NumberRange) => Field<number, Column>;

function numeric<Column>(
  type: FieldType,
  Storage: new (length: number) => Column,
  limits?: Required<NumberRange>,
): NumberField<Column> {
  const largest = type === 'f32' ? 3.4e38 : Number.MAX_VALUE;
  return (initial = 0, range = {}) => {
    const min = Math.max(range.min ?? -largest, limits?.min ?? -largest);
    const max = Math.min(range.max ?? largest, limits?.max ?? largest);
    const bounds = `${min > -largest ? ` from ${min}` : ''}${max < largest ? ` up to ${max}` : ''}`;
    return {
      type,
      initial,
      expected: `${limits ? 'a whole number' : 'a number'}${bounds}`,
      accepts: (value) =>
        typeof value === 'number' && value >= min && value <= max && (!limits || Number.isInteger(value)),
      allocate: (capacity) => new Storage(capacity),
    };
  };
}

/** Builders for a component's fields. The first argument is the default. */
export const field = {
  f32: numeric<Float32Array>('f32', Float32Array),
  f64: numeric<Float64Array>('f64', Float64Array),
  u8: numeric<Uint8Array>('u8', Uint8Array, { min: 0, max: 0xff }),
  u16: numeric<Uint16Array>('u16', Uint16Array, { min: 0, max: 0xffff }),
  i32: numeric<Int32Array>('i32', Int32Array, { min: -(2 ** 31), max: 2 ** 31 - 1 }),
  u32: numeric<Uint32Array>('u32', Uint32Array, { min: 0, max: 2 ** 32 - 1 }),

  /** Its column holds 0 and 1. */
  bool: (initial = false): Field<boolean, Uint8Array> => ({
    type: 'bool',
    initial,
    expected: 'true or false',
    accepts: (value) => typeof value === 'boolean',
    allocate: (capacity) => new Uint8Array(capacity),
  }),

  /** Another entity, or `NO_ENTITY`. It is not cleared when that entity goes: ask `world.exists`. */
  entity: (): Field<Entity, Float64Array> => ({
    type: 'entity',
    initial: NO_ENTITY,
    expected: 'an entity id',
    accepts: (value) => Number.isSafeInteger(value),
    allocate: (capacity) => new Float64Array(capacity),
  }),

  string: (initial = ''): Field<string, string[]> => ({
    type: 'string',
    initial,
    expected: 'a text',
    accepts: (value) => typeof value === 'string',
    allocate: () => [],
  }),

  /** One of a fixed set of words; the first is the default. */
  choice: <const Choice extends string>(choices: readonly [Choice, ...Choice[]]): Field<Choice, Choice[]> => ({
    type: 'string',
    initial: choices[0],
    expected: `one of ${choices.join(', ')}`,
    choices,
    accepts: (value) => choices.includes(value as Choice),
    allocate: () => [],
  }),

  /** Anything that JSON can hold. Values are shared, not copied: replace one rather than changing it in place. */
  data: <Value>(initial: Value): Field<Value, Value[]> => ({
    type: 'data',
    initial,
    expected: Array.isArray(initial) ? 'a list' : 'plain data',
    accepts: (value) =>
      Array.isArray(initial) ? Array.isArray(value) : ['object', 'string', 'number', 'boolean'].includes(typeof value),
    allocate: () => [],
  }),
};
