import type { Place } from '../diagnostics.ts';
import type { Source } from '../text.ts';

export type Path = readonly (string | number)[];

/** A JSON value, and where each of its parts was written. */
export interface JsonNode {
  value: unknown;
  offset: number;
  keyOffset?: number;
  children?: Map<string | number, JsonNode>;
}

/** A checked value that can still point into its file. */
export interface Located<Value> {
  value: Value;
  /** The place of the part at `path`, or of the nearest thing around it. */
  at(...path: Path): Place;
  keyAt(...path: Path): Place;
}

export function locate<Value>(value: Value, root: JsonNode, source: Source): Located<Value> {
  const find = (path: Path): JsonNode => path.reduce((node, key) => node.children?.get(key) ?? node, root);
  return {
    value,
    at: (...path) => source.placeAt(find(path).offset),
    keyAt: (...path) => source.placeAt(find(path).keyOffset ?? find(path).offset),
  };
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function formatPath(path: Path): string {
  return path.map((key, index) => (typeof key === 'number' ? `[${key}]` : index ? `.${key}` : key)).join('');
}

export function valueAt(value: unknown, path: Path): unknown {
  return path.reduce((part, key) => (part as Record<string | number, unknown> | undefined)?.[key], value);
}
