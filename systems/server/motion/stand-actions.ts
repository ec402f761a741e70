import { Facing } from '../../../components/motion.ts';
import type { Entity, World } from '../../../ecs/index.ts';
import { param } from '../../../loader/uri/vocabulary.ts';
import { distanceBetween, headingTowards, type Point, pointAhead } from '../../shared/geometry.ts';
import { isWithin, whereIs } from '../npcs/senses.ts';
import { type Action, defineAction } from '../trees/action.ts';
import { NEAR, NO_BRANCH, SPOT, sight } from './approach.ts';
import { place, stop, turn } from './tasks.ts';

const FACING_DEGREES = 10;
/** A networked ped that faces elsewhere after this long has been pushed round, and is turned again. */
const TURN_AGAIN_MS = 3000;

const LOOK = { only: 'behaviour', results: ['facing it', 'turning'], unfinished: [2] } as const;
const JUMP = { only: 'behaviour', results: ['already within the distance', 'moved'], unfinished: [2] } as const;

const isAligned = (a: number, b: number): boolean => 180 - Math.abs((Math.abs(a - b) % 360) - 180) <= FACING_DEGREES;

/** Gives 1 if it faces the point, and otherwise 2. */
export function lookTowards(world: World, npc: Entity, target: Point): number {
  const at = whereIs(world, npc);
  if (!at) return NO_BRANCH;
  const heading = headingTowards(at, target);
  if (distanceBetween(at, target) < 0.1 || isAligned(at.heading, heading)) return 1;
  const facing = world.get(npc, Facing);
  if (facing && isAligned(facing.heading, heading) && world.time - facing.since < TURN_AGAIN_MS) return 2;
  stop(world, npc);
  turn(world, npc, heading);
  return 2;
}

export const standActions: Action[] = [
  defineAction({
    name: 'clear',
    help: 'Stops whatever the NPC is doing, animations included.',
    staysDone: true,
    run: (world, _args, { npc }) => stop(world, npc),
  }),
  defineAction({
    name: 'lookCoords',
    help: 'Turns to face a point.',
    ...LOOK,
    parameters: SPOT,
    run: (world, point, { npc }) => lookTowards(world, npc, point),
  }),
  defineAction({
    name: 'lookEntity',
    help: 'Turns to face an entity.',
    ...LOOK,
    parameters: { entity: param.entity() },
    run(world, { entity }, { npc }) {
      const target = sight(world, npc, entity);
      return target ? lookTowards(world, npc, target) : NO_BRANCH;
    },
  }),
  defineAction({
    name: 'setCoords',
    help: 'Puts the NPC at a point at once, unless it is within a distance of it.',
    ...JUMP,
    parameters: { ...SPOT, distance: param.number({ default: NEAR, min: 0 }) },
    run(world, { distance, ...to }, { npc }) {
      // Positions are rounded, so even an exact one needs some slack.
      if (isWithin(whereIs(world, npc), to, Math.max(0.1, distance))) return 1;
      place(world, npc, to);
      return 2;
    },
  }),
  defineAction({
    name: 'teleport',
    help: 'Puts the NPC just behind an entity at once, unless it is within a distance of it.',
    ...JUMP,
    parameters: { entity: param.entity(), distance: param.number({ default: 2, min: 0 }) },
    run(world, { entity, distance }, { npc }) {
      const target = whereIs(world, entity);
      if (!target) return NO_BRANCH;
      if (isWithin(whereIs(world, npc), sight(world, npc, entity), Math.max(NEAR + 0.1, distance))) return 1;
      place(world, npc, { ...target, ...pointAhead(target, target.heading, -NEAR) });
      return 2;
    },
  }),
];
