import * as v from 'valibot';
import type { Entity, Schema } from '../../ecs/index.ts';
import type { Point } from './geometry.ts';
import { fromVector } from './readings.ts';

// Schemas for what Lua, JavaScript and C# resources pass to exports.

const COORDINATE = v.pipe(v.number(), v.minValue(-100_000), v.maxValue(100_000));

const toAxes = (given: unknown): unknown =>
  Array.isArray(given) ? { x: given[0], y: given[1], z: given[2] } : fromVector(given);

/** A vector, `{ x, y, z }` or `[x, y, z]`. `z` may be left out. */
export const position: Schema<unknown, Point & { z?: number }> = v.pipe(
  v.unknown(),
  v.transform(toAxes),
  v.object({ x: COORDINATE, y: COORDINATE, z: v.optional(COORDINATE) }, 'Expected a vector, or a table with x and y.'),
);

export const entityId: Schema<unknown, Entity> = v.pipe(
  v.number(),
  v.safeInteger(),
  v.transform((id) => id as Entity),
);

/** Lua's `source` is a number in some events and a text in others. */
export const serverId: Schema<unknown, number> = v.pipe(
  v.union([v.number(), v.pipe(v.string(), v.digits())]),
  v.transform(Number),
);

/** A table that may be left out. An empty Lua table arrives as a list. */
export function table<Output>(schema: v.GenericSchema<unknown, Output>): v.GenericSchema<unknown, Output> {
  const isEmpty = (given: unknown): boolean =>
    given === undefined || given === null || (Array.isArray(given) && given.length === 0);
  return v.pipe(
    v.unknown(),
    v.transform((given) => (isEmpty(given) ? {} : given)),
    schema,
  );
}

export const fieldValues = table(v.record(v.string(), v.unknown()));
