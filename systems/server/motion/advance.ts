import { Body } from '../../../components/body.ts';
import { Blip } from '../../../components/decor.ts';
import { HeightGuessed, Motion } from '../../../components/motion.ts';
import { Networked } from '../../../components/networked.ts';
import { Engaged } from '../../../components/npc.ts';
import { defineSystem, type Entity, Position, type ValuesOf, type World } from '../../../ecs/index.ts';
import { distanceBetween, type Point, pointAhead } from '../../shared/geometry.ts';
import { locate } from '../../shared/movement.ts';
import { WAKING_RANGE } from '../npcs/run-behaviours.ts';
import { Players } from '../players/roster.ts';
import { catchUp, Roaming, Route, restartStroll, setOff } from './tasks.ts';

/** How far `Position` may lag behind a walk. The grids need no better, and each update is sent. */
const MAX_LAG = 8;
/** The game stops a ped near its goal rather than on it. */
export const ARRIVAL_RADIUS = 0.5;
const MAX_BLIP_LAG = 5;
const ROAMING_TRIES = 8;

function arrive(world: World, entity: Entity, { x, y, z, heading }: ValuesOf<typeof Motion>): void {
  if (!world.has(entity, Networked)) world.set(entity, Position, { x, y, z, heading });
  if ((world.get(entity, Route)?.walk || undefined)?.to.z !== undefined) world.remove(entity, HeightGuessed);
  world.remove(entity, Motion);
  world.remove(entity, Route);
  restartStroll(world, entity);
  const roaming = world.get(entity, Roaming);
  if (roaming) world.set(entity, Roaming, { restsUntil: world.time + 1000 * roaming.pauseSeconds });
}

export const advanceWalks = defineSystem({
  name: 'advance-walks',
  query: [Motion, Position],
  period: 250,
  spread: true,
  each(world, entity) {
    const motion = world.get(entity, Motion) as ValuesOf<typeof Motion>;
    const at = locate(world, entity) as Point;
    const radius = world.has(entity, Networked) ? ARRIVAL_RADIUS : 0.01;
    if (distanceBetween(at, motion) <= radius) arrive(world, entity, motion);
    else if (distanceBetween(at, world.get(entity, Position) as Point) >= MAX_LAG) catchUp(world, entity);
  },
});

/** A spot in the circle that is `minStep` away, or the furthest of a few tries. */
function pickSpot(world: World, from: Point, area: ValuesOf<typeof Roaming>): Point {
  let best: Point = { x: area.x, y: area.y };
  for (let tries = 0; tries < ROAMING_TRIES; tries++) {
    const spot = pointAhead(area, 360 * world.random.next(), area.radius * Math.sqrt(world.random.next()));
    if (distanceBetween(from, spot) >= area.minStep) return spot;
    if (distanceBetween(from, spot) > distanceBetween(from, best)) best = spot;
  }
  return best;
}

export const roam = defineSystem({
  name: 'roam',
  query: [Roaming, Position],
  without: [Motion, Engaged],
  period: 1000,
  spread: true,
  when: (world) => world.service(Players).count > 0,
  each(world, entity) {
    const area = world.get(entity, Roaming) as ValuesOf<typeof Roaming>;
    const at = world.get(entity, Position) as ValuesOf<typeof Position>;
    if (world.time < area.restsUntil) return;
    if (world.service(Players).grid.search(at.x, at.y, at.bucket, WAKING_RANGE, 1) === 0) return;
    const to = pickSpot(world, at, area);
    if (distanceBetween(at, to) <= ARRIVAL_RADIUS) return;
    // From outside the circle it makes for the centre, whose height is known.
    setOff(world, entity, {
      to: distanceBetween(at, area) > area.radius + 1 ? { x: area.x, y: area.y, z: area.z } : to,
    });
  },
});

export function moveBlip(world: World, entity: Entity): void {
  const [blip, at] = [world.get(entity, Blip), world.get(entity, Position)];
  if (!blip || !at) return;
  const { x, y, z, bucket } = at;
  if (bucket !== blip.bucket || distanceBetween(blip, at) > MAX_BLIP_LAG) world.set(entity, Blip, { x, y, z, bucket });
}

/** A blip goes to every player, so it follows its entity seldom. */
export const moveBlips = defineSystem({
  name: 'move-blips',
  query: [Blip, Body, Position],
  period: 5000,
  spread: true,
  each: moveBlip,
});
