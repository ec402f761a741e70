import fc from 'fast-check';

/** Stands for a value that is in the world when the input is sent, such as anybody's `step`. */
class Live {
  constructor(
    readonly key: string,
    readonly pick: number,
  ) {}
}

/** An own `__proto__` key, which a decoder that assigns keys turns into the object's prototype. */
const withProto = (proto, rest = {}) => Object.fromEntries([['__proto__', proto], ...Object.entries(rest)]);
const nested = (depth) => Array.from({ length: depth }).reduce((inner) => [inner], 0);

export const ODD_NUMBERS = [0, -1, 0.5, 1e-9, 2 ** 31, 2 ** 32, 2 ** 53, 1e308, -1e308, NaN, Infinity, -Infinity];
export const ODD_WORDS = [
  ...['', ' ', '__proto__', 'constructor', 'toString', 'length', 'NaN', '1e999', '-0', '0x10', '%s%d', '$player'],
  ...['^1red', '<img src=x>', 'a\nb', '\u0000', '\ud800', '\u202e', '../..', 'x'.repeat(501)],
];

const junk = fc.oneof(
  fc.constantFrom(...ODD_NUMBERS),
  fc.constantFrom(...ODD_WORDS),
  fc.anything({ maxDepth: 2, maxKeys: 3 }),
  fc.constantFrom(null, true, [], {}, [[]], [null], () => 1, new ArrayBuffer(8), nested(55)),
  fc.constantFrom(
    withProto({ polluted: true }),
    withProto(null),
    withProto([]),
    withProto({ constructor: { name: { toString: 1 } } }),
    { constructor: { prototype: { polluted: true } } },
    { toString: 1, valueOf: 1 },
    { length: 2 ** 32 - 1 },
    Object.fromEntries([['then', () => 1]]),
  ),
  { weight: 1, arbitrary: fc.nat(19).map((n) => ['x'.repeat(60_000), Array(5000).fill(1)][n] ?? n) },
);

const mostly = (usual, rare) => fc.oneof({ weight: 5, arbitrary: usual }, { weight: 1, arbitrary: rare });
const live = (key) => fc.nat(999).map((pick) => new Live(key, pick));

/** Values of the right shape for a valibot schema, whose limits they may still break. `key` names the field. */
function fitting(schema, key = '') {
  // A list whose length is checked before its items has the schema of those last.
  const { type, ...parts } = schema.pipe?.findLast(({ kind }) => kind === 'schema') ?? schema;
  const all = (schemas) => schemas.map((inner) => fitting(inner, key));
  switch (type) {
    case 'number':
      return mostly(fc.oneof(live(key), live(key), fc.integer({ min: 1, max: 4 })), fc.constantFrom(...ODD_NUMBERS));
    case 'string':
      return mostly(live('word'), fc.constantFrom(...ODD_WORDS));
    case 'boolean':
      return fc.boolean();
    case 'picklist':
      return fc.constantFrom(...parts.options);
    case 'literal':
      return fc.constant(parts.literal);
    case 'null':
    case 'never':
      return fc.constant(null);
    case 'unknown':
      return fc.oneof(junk, live(key));
    case 'nullish':
    case 'optional':
      return mostly(fitting(parts.wrapped, key), fc.constant(null));
    case 'union':
      return fc.oneof(...all(parts.options));
    case 'tuple':
    case 'strict_tuple':
      return fc.tuple(...all(parts.items));
    case 'array':
      return fc.array(fitting(parts.item, key), { maxLength: 8 });
    case 'intersect':
      return fc.tuple(...all(parts.options)).map((objects) => Object.assign({}, ...objects));
    case 'object':
      return fc.record(
        Object.fromEntries(Object.entries(parts.entries).map(([name, inner]) => [name, fitting(inner, name)])),
        { noNullPrototype: true },
      );
    default:
      throw new Error(`There are no inputs for a schema of type "${type}". Add it to test/hostile/inputs.ts.`);
  }
}

/** One thing is wrong with it: a field is junk, missing or inherited, or it has been wrapped. */
function spoil(value, fault, pick) {
  const keys = typeof value === 'object' && value && !(value instanceof Live) ? Object.keys(value) : [];
  if (keys.length === 0) return [[value], { value }, fault][pick % 3];
  const copy = Array.isArray(value) ? [...value] : { ...value };
  const key = keys[pick % keys.length];
  if (pick < 70) return Object.assign(copy, { [key]: fault });
  if (pick < 80) return Object.assign(copy, { [key]: undefined });
  return pick < 90 ? withProto(value) : withProto(fault, value);
}

/** Half fit the schema, a quarter nearly do, and the rest are anything. */
export function payloadsFor(schema) {
  const fits = fitting(schema);
  const spoilt = fc.tuple(fits, junk, fc.nat(99)).map((parts) => spoil(...parts));
  return fc.noBias(fc.oneof(fits, fits, spoilt, junk));
}

export const anyJunk = fc.noBias(junk);

/** Puts the world's present values in. `known` lists them by field name, and has `entity` for any other number. */
export function resolve(value, known: Map<string, unknown[]>) {
  if (value instanceof Live) {
    const values = known.get(value.key) ?? known.get('entity');
    return values[value.pick % values.length];
  }
  if (Array.isArray(value)) return value.map((item) => resolve(item, known));
  if (typeof value !== 'object' || value === null || value instanceof ArrayBuffer) return value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, resolve(field, known)]));
}

/** Notes every number in the data under its field's name. */
export function harvest(data, known: Map<string, unknown[]>, key = '') {
  if (typeof data === 'number') known.set(key, [...(known.get(key) ?? []).slice(-15), data]);
  else if (typeof data === 'object' && data)
    for (const [name, field] of Object.entries(data)) harvest(field, known, Array.isArray(data) ? key : name);
  return known;
}
