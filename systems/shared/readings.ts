// FiveM's msgpack makes some values look like others. A schema that refuses what arrived is shown what may have been meant.

/** Gives another meaning for a value, or the value itself. */
export type Reading = (given: unknown) => unknown;

const AXES = ['x', 'y', 'z'];

/** Applies `read` at every depth. A field that it turns into `undefined` is left out. */
function throughout(read: Reading): Reading {
  const visit: Reading = (given) => {
    const value = read(given);
    if (Array.isArray(value)) return value.map(visit);
    if (typeof value !== 'object' || !value || Object.getPrototypeOf(value) !== Object.prototype) return value;
    const fields = Object.entries(value).map(([key, field]) => [key, visit(field)]);
    return Object.fromEntries(fields.filter(([, field]) => field !== undefined));
  };
  return visit;
}

/** A Lua or C# vector reaches JavaScript as its msgpack type and the bytes of its 32-bit floats. */
export function fromVector(given: unknown): unknown {
  const { type, buffer } = (given ?? {}) as { type?: number; buffer?: ArrayLike<number> };
  if (!(type !== undefined && type >= 20 && type <= 22 && buffer && typeof buffer === 'object')) return given;
  const parts = new Float32Array(new Uint8Array(buffer).slice().buffer);
  return Object.fromEntries(AXES.slice(0, parts.length).map((axis, index) => [axis, parts[index]]));
}

/** `undefined` arrives as null. */
export const FROM_JAVASCRIPT: readonly Reading[] = [throughout((given) => given ?? undefined)];

/** As well as that, a vector stands for its axes, and an empty Lua table arrives as a list. */
export const FROM_ANY_LANGUAGE: readonly Reading[] = [
  throughout((given) => fromVector(given) ?? undefined),
  throughout((given) => (Array.isArray(given) && given.length === 0 ? {} : (fromVector(given) ?? undefined))),
];
