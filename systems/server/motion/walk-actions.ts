import type { Entity, World } from '../../../ecs/index.ts';
import { param } from '../../../loader/uri/vocabulary.ts';
import { distanceBetween, headingTowards, type Point, pointAhead } from '../../shared/geometry.ts';
import { closestPlayer, isWithin, whereIs } from '../npcs/senses.ts';
import { type Action, defineAction } from '../trees/action.ts';
import { abandon, approach, metres, NEAR, NO_BRANCH, SPOT, sight } from './approach.ts';
import { lookTowards } from './stand-actions.ts';
import { isOnErrand, Roaming, RUN, SPRINT, stop, WALK, walkTo } from './tasks.ts';

const BESIDE = 2;
/** From further off than this, one who keeps up with somebody runs. */
const HURRY_DISTANCE = 6;
const RESCUE_RANGE = 15;
const SAFE_WITHIN = 5;

const gait = param.number({ default: 2, min: 0 });
const fleeDistance = param.number({ default: 200, min: 0, max: 100_000 });
const JOURNEY = { only: 'behaviour', results: ['there', 'on the way'], unfinished: [2] } as const;
const FLIGHT = { only: 'behaviour', results: ['already fleeing', 'starts to flee'], unfinished: [2] } as const;

/** Authors give the game's gaits: 1 walks, 2 runs, 3 sprints. */
const speedOf = (speed: number): number => (speed <= 1 ? WALK : Math.min(SPRINT, (speed * RUN) / 2));

function speedToKeepUp(world: World, npc: Entity, target: Point): number {
  return distanceBetween(whereIs(world, npc) ?? target, target) > HURRY_DISTANCE ? RUN : WALK;
}

function lose(world: World, npc: Entity, errand: string, result = NO_BRANCH): number {
  abandon(world, npc, errand);
  return result;
}

function flee(world: World, npc: Entity, threat: Point, distance: number, errand: string): number {
  const at = whereIs(world, npc);
  if (!at) return NO_BRANCH;
  const away = distanceBetween(at, threat);
  if (isOnErrand(world, npc, errand) || away >= distance - NEAR) return 1;
  const to = pointAhead(threat, away > 0 ? headingTowards(threat, at) : at.heading, distance);
  walkTo(world, npc, { to, speed: SPRINT, errand });
  return 2;
}

export const walkActions: Action[] = [
  defineAction({
    name: 'wander',
    help: 'Strolls within a radius of a point until it is given another task. Each stroll is about minStep metres or more, with a pause after it.',
    only: 'behaviour',
    parameters: {
      ...SPOT,
      radius: param.number({ min: 0, max: 100_000 }),
      minStep: param.number({ min: 0 }),
      pauseSeconds: param.number({ min: 0 }),
    },
    staysDone: true,
    run(world, area, { npc }) {
      const now = world.get(npc, Roaming);
      const isSameCircle = now?.x === area.x && now.y === area.y && now.z === area.z && now.radius === area.radius;
      if (isSameCircle && now.minStep === area.minStep && now.pauseSeconds === area.pauseSeconds) return;
      stop(world, npc);
      world.set(npc, Roaming, area);
    },
  }),
  defineAction({
    name: 'goToCoords',
    help: 'Walks to within a distance of a point.',
    ...JOURNEY,
    parameters: { ...SPOT, distance: param.number({ default: NEAR, min: 0 }) },
    run: (world, { distance, ...to }, { npc }) => approach(world, npc, to, { distance, errand: `to ${to.x} ${to.y}` }),
  }),
  defineAction({
    name: 'goToEntity',
    help: 'Goes to within a distance of an entity. Speed 1 walks, 2 runs and 3 sprints. If the entity is gone, the branch ends.',
    ...JOURNEY,
    parameters: { entity: param.entity(), distance: param.number({ default: BESIDE, min: 0 }), speed: gait },
    run(world, { entity, distance, speed }, { npc }) {
      const errand = `to ${entity} at ${speed}`;
      const target = sight(world, npc, entity);
      return target
        ? approach(world, npc, target, { distance, speed: speedOf(speed), errand })
        : lose(world, npc, errand);
    },
  }),
  defineAction({
    name: 'goToEntityOffset',
    help: "Goes to x metres east and y north of an entity or, if relative, x to the entity's right and y ahead of it.",
    ...JOURNEY,
    parameters: { entity: param.entity(), x: metres, y: metres, relative: param.boolean({ default: false }) },
    run(world, { entity, x, y, relative }, { npc }) {
      const errand = `by ${entity} ${x} ${y}`;
      const anchor = sight(world, npc, entity);
      if (!anchor) return lose(world, npc, errand);
      const ahead = relative ? anchor.heading : 0;
      const target = { ...pointAhead(pointAhead(anchor, ahead, y), ahead - 90, x), z: anchor.z };
      return approach(world, npc, target, { speed: speedToKeepUp(world, npc, target), errand });
    },
  }),
  defineAction({
    name: 'goToClosestPlayer',
    help: 'Goes up to the nearest player within a distance. Speed 1 walks, 2 runs and 3 sprints.',
    ...JOURNEY,
    parameters: { distance: param.number({ default: 15, min: 0 }), speed: gait },
    results: ['there', 'on the way', 'nobody is near'],
    run(world, { distance, speed }, { npc }) {
      const errand = `to a player at ${speed}`;
      const player = closestPlayer(world, npc, distance);
      const target = player && whereIs(world, player);
      if (!target) return lose(world, npc, errand, 3);
      return approach(world, npc, target, { distance: BESIDE, speed: speedOf(speed), errand });
    },
  }),
  defineAction({
    name: 'surround',
    help: 'Takes a place in a ring of people around an entity, facing inwards. Place 1 is to the north.',
    only: 'behaviour',
    parameters: {
      entity: param.entity(),
      people: param.integer({ min: 1 }),
      place: param.integer({ min: 0 }),
      radius: param.number({ min: 0, max: 100_000 }),
    },
    run(world, { entity, people, place, radius }, { npc }) {
      const errand = `around ${entity}`;
      const centre = sight(world, npc, entity);
      if (!centre) return lose(world, npc, errand);
      const target = { ...pointAhead(centre, (360 * (place - 1)) / people, radius), z: centre.z };
      const walk = { errand, speed: speedToKeepUp(world, npc, target), heading: headingTowards(target, centre) };
      if (approach(world, npc, target, walk) === 1 && !isOnErrand(world, npc, errand)) lookTowards(world, npc, centre);
      return 1;
    },
  }),
  defineAction({
    name: 'flee',
    help: 'Runs from an entity until it is a distance away.',
    ...FLIGHT,
    parameters: { entity: param.entity(), distance: fleeDistance },
    run(world, { entity, distance }, { npc }) {
      const threat = sight(world, npc, entity);
      return threat ? flee(world, npc, threat, distance, `from ${entity}`) : NO_BRANCH;
    },
  }),
  defineAction({
    name: 'fleeCoords',
    help: 'Runs from a point until it is a distance away.',
    ...FLIGHT,
    parameters: { ...SPOT, distance: fleeDistance },
    run: (world, { distance, x, y }, { npc }) => flee(world, npc, { x, y }, distance, `from ${x} ${y}`),
  }),
  defineAction({
    name: 'beRescued',
    help: `Follows the nearest player within ${RESCUE_RANGE} m, until it is within ${SAFE_WITHIN} m of a point.`,
    only: 'behaviour',
    parameters: SPOT,
    results: ['arrived', 'following a player', 'waiting'],
    unfinished: [2, 3],
    run(world, safety, { npc }) {
      const errand = 'rescue';
      if (isWithin(whereIs(world, npc), safety, SAFE_WITHIN)) return lose(world, npc, errand, 1);
      const player = closestPlayer(world, npc, RESCUE_RANGE);
      const guide = player && whereIs(world, player);
      if (!guide) return lose(world, npc, errand, 3);
      approach(world, npc, guide, { distance: BESIDE, speed: speedToKeepUp(world, npc, guide), errand });
      return 2;
    },
  }),
];
