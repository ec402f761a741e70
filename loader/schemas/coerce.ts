import type { GenericSchema } from 'valibot';
import { isRecord, type Path } from '../json/node.ts';

/** The parts of valibot's schemas that say what a value should look like. */
interface Shape {
  type: string;
  wrapped?: Shape;
  item?: Shape;
  value?: Shape;
  entries?: Record<string, Shape>;
  options?: readonly unknown[];
}

export type UnknownKeyListener = (path: Path, known: string[]) => void;

/** Stands in for a list where an object belongs, since valibot would take the list for one. */
const NOT_AN_OBJECT = false;
/** valibot passes over these in a record without checking them. */
const RESERVED_KEYS = ['__proto__', 'prototype', 'constructor'];
const NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)$/;

/** Reads a number or a truth value that was written in quotes. */
export function unquote(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const text = value.trim().toLowerCase().replace('−', '-');
  if (NUMBER.test(text)) return Number(text);
  return text === 'true' || text === 'false' ? text === 'true' : value;
}

function tidy(value: unknown): unknown {
  return typeof value === 'string' ? value.replace(/\s+/g, ' ').replaceAll('\u200b', '').trim().normalize() : value;
}

function coerceObject(
  entries: Record<string, Shape>,
  given: unknown,
  path: Path,
  onUnknown: UnknownKeyListener,
  keepsUnknown: boolean,
): unknown {
  const known = Object.keys(entries);
  let value = given;
  if (Array.isArray(given)) {
    // PolyZone writes a point as [x, y], and Lua writes an empty table as [].
    if (known.join() === 'x,y' && given.length === 2) value = { x: given[0], y: given[1] };
    else return given.length === 0 ? {} : NOT_AN_OBJECT;
  }
  if (!isRecord(value)) return value;
  const result: Record<string, unknown> = {};
  for (const [key, part] of Object.entries(value)) {
    if (!known.includes(key) && keepsUnknown && !RESERVED_KEYS.includes(key)) result[key] = part;
    else if (!known.includes(key)) onUnknown([...path, key], known);
    else if (part !== null) result[key] = walk(entries[key], part, [...path, key], onUnknown);
  }
  return result;
}

function walk(shape: Shape, value: unknown, path: Path, onUnknown: UnknownKeyListener): unknown {
  const { type, wrapped, item, entries, options, value: each } = shape;
  if (wrapped) return walk(wrapped, value, path, onUnknown);
  if (entries) return coerceObject(entries, value, path, onUnknown, type === 'loose_object');
  if (item) {
    return (Array.isArray(value) ? value : [value]).map((part, index) => walk(item, part, [...path, index], onUnknown));
  }
  if (each && Array.isArray(value)) return value.length === 0 ? {} : NOT_AN_OBJECT;
  if (each && isRecord(value)) {
    const parts = Object.entries(value).flatMap(([key, part]) => {
      if (!RESERVED_KEYS.includes(key)) return [[key, walk(each, part, [...path, key], onUnknown)]];
      onUnknown([...path, key], []);
      return [];
    });
    return Object.fromEntries(parts);
  }
  if (type === 'number' || type === 'boolean') return unquote(value);
  if (type === 'union') return unquote(tidy(value));
  if (type === 'picklist') {
    const written = String(tidy(value)).toLowerCase();
    return options?.find((option) => String(option).toLowerCase() === written) ?? value;
  }
  return type === 'string' ? tidy(value) : value;
}

/** The path of every key of `schema` and of the objects in it, outside lists. */
export function keyPaths(schema: object): string[][] {
  const { wrapped, entries = {} } = schema as Shape;
  if (wrapped) return keyPaths(wrapped);
  return Object.entries(entries).flatMap(([key, part]) => [[key], ...keyPaths(part).map((path) => [key, ...path])]);
}

/**
 * Rewrites what people type into what `schema` expects, wherever the meaning is certain, and drops unknown keys unless the object is a loose one. The
 * schemas themselves describe clean files only.
 */
export function coerce(schema: GenericSchema, value: unknown, onUnknown: UnknownKeyListener): unknown {
  return walk(schema as Shape, value, [], onUnknown);
}
