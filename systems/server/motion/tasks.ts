import { Wander } from '../../../components/body.ts';
import { Facing, HeightGuessed, Motion, Pose, TaskReplaced, Warp } from '../../../components/motion.ts';
import { Networked } from '../../../components/networked.ts';
import { defineComponent, type Entity, field, Position, type ValuesOf, type World } from '../../../ecs/index.ts';
import { distanceBetween, headingTowards, type Point, type Point3 } from '../../shared/geometry.ts';
import { locate } from '../../shared/movement.ts';

/** Metres a second, near those of the game's own gaits. */
export const WALK = 1.4;
export const RUN = 4;
export const SPRINT = 6;

/** Long enough for a networked body to find an owner. */
const WARP_MS = 3000;

export interface Walk {
  /** Without `z`, each client finds the ground. */
  to: Point & { z?: number };
  /** Metres a second. Default: `WALK`. */
  speed?: number;
  /** The way to face on arrival. Default: the way it came. */
  heading?: number;
  /** Lets the giver recognise this walk later, with `isOnErrand`. */
  errand?: string;
}

/** The `Walk` behind a `Motion`. It stays while a talk holds the walk up. */
export const Route = defineComponent('Route', { fields: { walk: field.data<Walk | false>(false) } });

/** Takes one walk after another within a circle, until it is given another task. */
export const Roaming = defineComponent('Roaming', {
  fields: {
    x: field.f64(),
    y: field.f64(),
    z: field.f64(),
    radius: field.f64(),
    minStep: field.f64(),
    pauseSeconds: field.f64(),
    restsUntil: field.f64(),
  },
});

/** Where it stood, and whether it was `Facing`, when a talk began. */
export const Interrupted = defineComponent('Interrupted', {
  fields: { x: field.f32(), y: field.f32(), heading: field.f32(), wasFacing: field.bool() },
});

/** Its last task came from elsewhere, as a fight or a drive does. */
export const Yielded = defineComponent('Yielded');

function heightAlong(motion: ValuesOf<typeof Motion>, at: Point): number {
  const whole = distanceBetween({ x: motion.fromX, y: motion.fromY }, motion);
  return motion.z + (motion.fromZ - motion.z) * (whole && distanceBetween(at, motion) / whole);
}

/** Brings `Position` up to this moment of the walk. */
export function catchUp(world: World, entity: Entity): void {
  const motion = world.get(entity, Motion);
  if (world.has(entity, Networked) || !(motion || world.has(entity, Wander))) return;
  const { x, y } = locate(world, entity) as Point;
  world.set(entity, Position, { x, y, z: motion && heightAlong(motion, { x, y }) });
}

/** A `Wander` starts from `Position`, so one that starts afresh does not jump. */
export function restartStroll(world: World, entity: Entity): void {
  if (world.has(entity, Wander)) world.set(entity, Wander, { since: world.time });
}

/** Stands still where it is, and keeps its `Route`. */
export function halt(world: World, entity: Entity): void {
  catchUp(world, entity);
  world.remove(entity, Motion);
  restartStroll(world, entity);
}

/** Starts the entity's `Motion` from its `Position`, and leaves its other tasks be. */
export function setOff(world: World, entity: Entity, walk: Walk): void {
  const from = world.get(entity, Position);
  if (!from) return;
  const { to, speed = WALK } = walk;
  const course = distanceBetween(from, to) > 0 ? headingTowards(from, to) : from.heading;
  world.set(entity, Motion, {
    ...{ fromX: from.x, fromY: from.y, fromZ: from.z, x: to.x, y: to.y, z: to.z ?? from.z },
    ...{ heading: walk.heading ?? course, speed, since: world.time },
  });
  world.set(entity, Route, { walk });
  world.remove(entity, Facing);
  if (!world.has(entity, HeightGuessed)) world.set(entity, HeightGuessed);
  if (!world.has(entity, Networked)) world.set(entity, Position, { heading: course });
}

/** Turns on the spot, and leaves its other tasks be. */
export function turn(world: World, entity: Entity, heading: number): void {
  world.set(entity, Facing, { heading, since: world.time });
  if (!world.has(entity, Networked)) world.set(entity, Position, { heading });
}

function dropTasks(world: World, entity: Entity): void {
  halt(world, entity);
  for (const task of [Route, Roaming, Facing, Pose, Interrupted, Yielded]) world.remove(entity, task);
}

/** Ends its walk, turn and pose, to make way for a task from elsewhere. It does not emit `TaskReplaced`. */
export function stopAll(world: World, entity: Entity): void {
  if (!world.has(entity, Position)) return;
  dropTasks(world, entity);
  world.set(entity, Yielded);
}

/** Ends every task, a fight or a drive included. */
export function stop(world: World, entity: Entity): void {
  if (!world.has(entity, Position)) return;
  dropTasks(world, entity);
  world.emit(TaskReplaced, { entity });
}

export function walkTo(world: World, entity: Entity, walk: Walk): void {
  stop(world, entity);
  setOff(world, entity, walk);
}

export function isOnErrand(world: World, entity: Entity, errand: string): boolean {
  return (world.get(entity, Route)?.walk || undefined)?.errand === errand;
}

/** Stops it and puts it there at once. A networked body is moved by its owner, and `Position` follows. */
export function place(world: World, entity: Entity, to: Point3 & Partial<ValuesOf<typeof Position>>): void {
  const from = world.get(entity, Position);
  if (!from) return;
  const { x, y, z, heading = from.heading, bucket = from.bucket } = to;
  const since = world.time;
  stop(world, entity);
  world.set(entity, Position, world.has(entity, Networked) ? { bucket } : { x, y, z, heading, bucket });
  world.remove(entity, HeightGuessed);
  world.set(entity, Warp, { x, y, z, heading, since });
  world.after(WARP_MS, () => {
    if (world.get(entity, Warp)?.since === since) world.remove(entity, Warp);
  });
}
