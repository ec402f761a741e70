import type { Side } from '../scripting/side.ts';

/** A value as msgpack holds it, between leaving one runtime and reaching another. Never changed once made. */
export type Wire = null | boolean | number | string | Uint8Array | Wire[] | Map<Wire, Wire> | LuaScalar | Vector | Ref;

/** A Lua value that JS cannot tell from another: a whole float, a 64-bit integer or a string that is not UTF-8. */
export class LuaScalar {
  constructor(
    readonly js: number | string,
    readonly lua: number | bigint | Uint8Array,
  ) {}
}

/** A vector2, vector3 or vector4, which travels as float32 data in msgpack ext 20, 21 or 22. */
export class Vector {
  readonly parts: Float32Array;

  constructor(parts: ArrayLike<number>) {
    this.parts = Float32Array.from(parts);
  }

  get extType(): number {
    return 18 + this.parts.length;
  }
}

/** A function reference. `call` gives undefined when the function threw or its resource has stopped. */
export class Ref {
  constructor(
    readonly side: Side,
    readonly call: (args: Wire[]) => Wire[] | undefined,
  ) {}

  /** Calls on behalf of a script, which learns nothing of why a call failed. */
  callFrom(side: Side, args: Wire[]): Wire[] {
    if (side !== this.side) throw new Error('A function reference cannot be called across the network.');
    const results = this.call(args);
    if (!results) throw new Error('Execution of a function reference failed: it threw, or its resource has stopped.');
    return results;
  }
}

/** The key of the map that stands in for a result still to come; its value takes a callback `(results, error)`. */
export const ASYNC_RESULT = '__cfx_async_retval';

/** Deeper than this, a value is taken to be circular. */
export const MAX_DEPTH = 64;

export function isInt32(value: number): boolean {
  return (value | 0) === value;
}

export function luaFloat(value: number): Wire {
  return isInt32(value) ? new LuaScalar(value, value) : value;
}

export function luaInteger(value: bigint): Wire {
  const number = Number(value);
  return isInt32(number) ? number : new LuaScalar(number, value);
}
