import type { Schema } from '../../ecs/index.ts';
import { messageOf } from '../../ecs/log.ts';
import { FROM_JAVASCRIPT } from './readings.ts';
import { type Checked, validateReadings } from './validation.ts';

const MAX_DEPTH = 32;

function copyData(value: unknown, depth: number): unknown {
  if (typeof value === 'function' || typeof value === 'bigint') throw new Error(`It holds a ${typeof value}.`);
  if (typeof value !== 'object' || value === null) return value;
  if (depth === MAX_DEPTH) throw new Error(`It is nested more than ${MAX_DEPTH} deep.`);
  if (Array.isArray(value)) return value.map((item) => copyData(item, depth + 1));
  if (Object.getPrototypeOf(value) === ArrayBuffer.prototype) return value;
  const copy: Record<string, unknown> = {};
  for (const [key, field] of Object.entries(value)) {
    // A field that is `undefined` would arrive as null.
    if (key !== '__proto__' && field !== undefined) copy[key] = copyData(field, depth + 1);
  }
  return copy;
}

/**
 * A copy that is data and nothing more. A decoder turns a `__proto__` key into a prototype of the sender's choosing, which
 * can make a schema throw, and deep nesting can overflow a later encoder.
 */
export function toPlainData(value: unknown): Checked<unknown> {
  try {
    return { value: copyData(value, 0) };
  } catch (error) {
    return { problem: messageOf(error) };
  }
}

/** Checks what a client or a page has sent. */
export function validateUntrusted<Output>(schema: Schema<unknown, Output>, input: unknown): Checked<Output> {
  const data = toPlainData(input);
  return data.problem === undefined ? validateReadings(schema, data.value, FROM_JAVASCRIPT) : data;
}
