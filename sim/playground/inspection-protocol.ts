import * as v from 'valibot';
import type { Timing } from '../../ecs/timing.ts';
import type { EntityView } from '../../systems/server/inspection/module.ts';
import type { Chunk } from '../../systems/server/spawning/chunks.ts';
import type { Odds } from '../../systems/server/spawning/odds.ts';
import type { Refusal } from '../../systems/server/spawning/refusals.ts';

export const coordinate = v.pipe(v.number(), v.minValue(-100_000), v.maxValue(100_000));
const id = v.pipe(v.number(), v.safeInteger());

/** What was clicked. A figure goes by its name, so it stays chosen when a reload replaces its entity. */
export const Target = v.variant('kind', [
  v.object({ kind: v.literal('point'), x: coordinate, y: coordinate }),
  v.object({ kind: v.literal('entity'), id }),
  v.object({ kind: v.literal('player'), serverId: id }),
  v.object({ kind: v.literal('figure'), name: v.string(), isProp: v.boolean() }),
]);

export type Target = v.InferOutput<typeof Target>;

/** The server's answers about a target, and about itself. */
export interface Inspection {
  target?: Target;
  odds?: Odds;
  /** Absent once the entity is gone. `at` is where it is now. */
  entity?: EntityView & { at?: { x: number; y: number } };
  tick: number;
  systems: Timing[];
  refusals: Record<Refusal, number>;
  chunkSize: number;
  blockedChunks: Chunk[];
}
