import { LuaScalar, Ref, Vector, type Wire } from './values.ts';

/** A value as FiveM turns msgpack into JSON: vectors and functions become null, and binary becomes text. */
export function toJson(value: Wire): string {
  return JSON.stringify(value, (_key: string, item: Wire): unknown => {
    if (item instanceof LuaScalar) return item.js;
    if (item instanceof Vector || item instanceof Ref) return null;
    if (item instanceof Uint8Array) return new TextDecoder().decode(item);
    if (item instanceof Map) return Object.fromEntries([...item].map(([key, field]) => [keyText(key), field]));
    return item;
  });
}

export function fromJson(text: string): Wire {
  return JSON.parse(text, (_key: string, item: unknown): unknown =>
    item && typeof item === 'object' && !Array.isArray(item) ? new Map(Object.entries(item)) : item,
  );
}

export function keyText(key: Wire): string {
  return String(key instanceof LuaScalar ? key.js : key);
}
