import { isInt32, LuaScalar, Ref, Vector, type Wire } from './values.ts';

/** A reference travels as an ext holding `resource:instance:id`; this is a typical length. */
const REF_BYTES = 24;

/** The length of a value's msgpack encoding. */
export function sizeOf(value: Wire): number {
  if (value === null || typeof value === 'boolean') return 1;
  if (typeof value === 'number') return numberSize(value);
  if (typeof value === 'string') {
    const length = Buffer.byteLength(value);
    return length < 32 ? 1 + length : binarySize(length);
  }
  if (value instanceof Uint8Array) return binarySize(value.length);
  if (value instanceof LuaScalar) return value.lua instanceof Uint8Array ? binarySize(value.lua.length) : 9;
  if (value instanceof Vector) return value.parts.byteLength + (value.parts.length === 3 ? 3 : 2);
  if (value instanceof Ref) return REF_BYTES;
  const count = Array.isArray(value) ? value.length : value.size;
  let size = count < 16 ? 1 : count <= 0xffff ? 3 : 5;
  if (Array.isArray(value)) for (const item of value) size += sizeOf(item);
  else for (const [key, item] of value) size += sizeOf(key) + sizeOf(item);
  return size;
}

export function binarySize(length: number): number {
  return length + (length < 0xff ? 2 : length <= 0xffff ? 3 : 5);
}

function numberSize(value: number): number {
  if (!isInt32(value)) return 9;
  if (value >= -32 && value < 128) return 1;
  if (value >= -128 && value < 256) return 2;
  return value >= -32768 && value < 65536 ? 3 : 5;
}

/** What an event takes on the network: its name and its arguments. */
export function eventSize(name: string, args: Wire[]): number {
  return Buffer.byteLength(name) + sizeOf(args);
}
