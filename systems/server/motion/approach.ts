import { Motion } from '../../../components/motion.ts';
import { Networked } from '../../../components/networked.ts';
import type { Entity, Position, ValuesOf, World } from '../../../ecs/index.ts';
import { param } from '../../../loader/uri/vocabulary.ts';
import { distanceBetween, type Point3, stepTowards } from '../../shared/geometry.ts';
import { isWithin, whereIs } from '../npcs/senses.ts';
import { ARRIVAL_RADIUS } from './advance.ts';
import { isOnErrand, stop, type Walk, walkTo } from './tasks.ts';

/** No child has this number, so the branch ends, and a lock lets go. */
export const NO_BRANCH = 0;

/** Nothing can be asked to stand nearer than this to a point. */
export const NEAR = 1;

export const metres = param.number({ min: -100_000, max: 100_000 });
export const SPOT = { x: metres, y: metres, z: metres };

/** Where another entity is, if it still exists in the NPC's bucket. */
export function sight(world: World, npc: Entity, other: Entity): ValuesOf<typeof Position> | undefined {
  const at = whereIs(world, other);
  return at?.bucket === whereIs(world, npc)?.bucket ? at : undefined;
}

export function abandon(world: World, npc: Entity, errand: string): void {
  if (isOnErrand(world, npc, errand)) stop(world, npc);
}

interface Approach extends Omit<Walk, 'to'> {
  errand: string;
  distance?: number;
}

/** Gives 1 within `distance` of the target, and otherwise 2. A walk that will end near enough is left to run. */
export function approach(world: World, npc: Entity, target: Point3, { distance = NEAR, ...walk }: Approach): number {
  const at = whereIs(world, npc);
  if (!at) return NO_BRANCH;
  const reach = Math.max(NEAR, distance);
  const isOnCourse = isOnErrand(world, npc, walk.errand) && isWithin(world.get(npc, Motion), target, reach);
  // A local body ends a walk at the target's height. A networked one is at the ground's, and can get no nearer.
  if (isWithin(world.has(npc, Networked) ? { ...at, z: target.z } : at, target, reach)) {
    if (!isOnCourse) abandon(world, npc, walk.errand);
    return 1;
  }
  if (isOnCourse) return 2;
  const shortBy = reach > NEAR ? reach - ARRIVAL_RADIUS : 0;
  const end = stepTowards(at, target, Math.max(0, distanceBetween(at, target) - shortBy));
  walkTo(world, npc, { ...walk, to: { ...end, z: target.z } });
  return 2;
}
