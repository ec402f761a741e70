import { Body, PED_HEIGHT, Wander } from '../../../components/body.ts';
import { HeightGuessed, Motion } from '../../../components/motion.ts';
import { Npc } from '../../../components/npc.ts';
import type { Entity, World } from '../../../ecs/index.ts';
import type { Point3 } from '../../shared/geometry.ts';
import { Terrain } from '../ground/port.ts';
import { findSurface } from '../ground/surface.ts';

/** A known height is searched from just above, so that a ped under a bridge or a roof stays under it. */
const CLEARANCE = 1.5;

/** Ground further below than this belongs to another floor. */
const STOREY = 3;

const groundUnder = (world: World, { x, y, z }: Point3): number | undefined =>
  world.service(Terrain).groundBelow(x, y, z + CLEARANCE);

function floorAt(world: World, at: Point3): number | undefined {
  const ground = groundUnder(world, at);
  return ground !== undefined && at.z - ground <= STOREY ? ground : undefined;
}

function hasAuthoredHeight(world: World, entity: Entity): boolean {
  return world.has(entity, Npc) && ![Motion, Wander, HeightGuessed].some((moving) => world.has(entity, moving));
}

/** `undefined` while there is nothing to stand on. An author's height holds even then, since interiors load late. */
export function heightOfFeet(world: World, entity: Entity, at: Point3): number | undefined {
  const footing = world.get(entity, Body)?.footing;
  // The height came from another client, so this one's own finding goes first.
  if (footing === 'water') return findSurface(world.service(Terrain), at)?.[1] ?? at.z - PED_HEIGHT;
  if (footing === 'ground' && hasAuthoredHeight(world, entity)) return floorAt(world, at) ?? at.z - PED_HEIGHT;
  return (footing === 'ground' ? groundUnder(world, at) : undefined) ?? findSurface(world.service(Terrain), at)?.[1];
}

/** Whether a ped dropped through its floor before that had loaded, and the floor is there now. */
export function hasFallen(world: World, entity: Entity, actual: Point3, at: Point3): boolean {
  return at.z - actual.z > STOREY && hasAuthoredHeight(world, entity) && floorAt(world, at) !== undefined;
}
