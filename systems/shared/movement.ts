import { Wander } from '../../components/body.ts';
import { Facing, Motion, Pose } from '../../components/motion.ts';
import { Networked } from '../../components/networked.ts';
import { type Entity, Position, type World } from '../../ecs/index.ts';
import { mix } from '../../ecs/random.ts';
import { type Point, pointAhead, stepTowards } from './geometry.ts';

/** Metres a second. */
const STROLL_SPEED = 1;
const MIN_REST_MS = 2000;
const MAX_EXTRA_REST_MS = 5000;

/** A straight walk that began at server time `since`, after which the walker stands at `to`. */
export interface Leg {
  from: Point;
  to: Point;
  speed: number;
  since: number;
}

const unit = (a: number, b: number): number => mix(a, b) / 2 ** 32;

/** The walk that an entity is on, if it walks at all. Server and clients arrive at the same one. */
export function legOf(world: World, entity: Entity): Leg | undefined {
  const motion = world.get(entity, Motion);
  if (!motion) return strollOf(world, entity);
  const { fromX, fromY, x, y, speed, since } = motion;
  return { from: { x: fromX, y: fromY }, to: { x, y }, speed, since };
}

/** The part of its `Wander` that an entity is on, unless it is standing for something else. */
function strollOf(world: World, entity: Entity): Leg | undefined {
  const wander = world.get(entity, Wander);
  const home = wander && world.get(entity, Position);
  if (!wander || !home || world.has(entity, Facing) || world.has(entity, Pose)) return undefined;
  // Long enough to cross the circle and rest, and different for each entity, so that a group does not move in step.
  const legMs = (2000 * wander.radius) / STROLL_SPEED + MIN_REST_MS + unit(entity, -1) * MAX_EXTRA_REST_MS;
  const index = Math.max(0, Math.floor((world.serverTime - wander.since) / legMs));
  const waypoint = (number: number): Point =>
    pointAhead(home, 360 * unit(entity, 2 * number), number && wander.radius * Math.sqrt(unit(entity, 2 * number + 1)));
  return { from: waypoint(index), to: waypoint(index + 1), speed: STROLL_SPEED, since: wander.since + index * legMs };
}

/** How far a walk has brought the entity. The game moves a networked one, so that has no walk to follow. */
export function locateOnWalk(world: World, entity: Entity): Point | undefined {
  const leg = world.has(entity, Networked) ? undefined : legOf(world, entity);
  return leg && stepTowards(leg.from, leg.to, (leg.speed * Math.max(0, world.serverTime - leg.since)) / 1000);
}

/** Where an entity is at this moment, its walk included. */
export function locate(world: World, entity: Entity): Point | undefined {
  return locateOnWalk(world, entity) ?? world.get(entity, Position);
}
