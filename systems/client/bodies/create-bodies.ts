import { Body, Drawn, PED_HEIGHT } from '../../../components/body.ts';
import { defineSystem, type Entity, Position, type ValuesOf, type World } from '../../../ecs/index.ts';
import type { Point3 } from '../../shared/geometry.ts';
import { locate } from '../../shared/movement.ts';
import { Terrain } from '../ground/port.ts';
import { findSurface } from '../ground/surface.ts';
import { chooseBodies } from './choose-bodies.ts';
import { Peds } from './port.ts';
import { Stage, Steered } from './stage.ts';

/** Making a ped is slow in the game, so a crowd appears over several frames. */
const PEDS_PER_TICK = 2;

/** A known height is searched from just above, so that a ped under a bridge or a roof stays under it. */
const CLEARANCE = 1.5;

function heightOfFeet(world: World, at: Point3, footing: ValuesOf<typeof Body>['footing']): number | undefined {
  if (footing === 'water') return at.z - PED_HEIGHT;
  const terrain = world.service(Terrain);
  const nearby = footing === 'ground' ? terrain.groundBelow(at.x, at.y, at.z + CLEARANCE) : undefined;
  return nearby ?? findSurface(terrain, at)?.[1];
}

function tryToDraw(world: World, entity: Entity): void {
  const body = world.get(entity, Body);
  const position = world.get(entity, Position);
  const model = body && world.service(Stage).wardrobe.loaded([body.model, body.standIn]);
  if (!model || !position) return;
  const at = { ...position, ...locate(world, entity) };
  const z = heightOfFeet(world, at, body.footing);
  // Without ground that has streamed in, the ped would fall for ever. It is tried again with the next choice.
  const handle = z === undefined ? undefined : world.service(Peds).create(model, { ...at, z }, position.heading);
  if (handle === undefined) return;
  world.set(entity, Drawn, { handle });
  world.set(entity, Steered, { since: -1 });
}

export const createBodies = defineSystem({
  name: 'create-bodies',
  after: [chooseBodies.name],
  when: (world) => world.service(Stage).waiting.length > 0,
  run(world) {
    const { waiting } = world.service(Stage);
    const enough = world.store(Drawn).count + PEDS_PER_TICK;
    while (waiting.length > 0 && world.store(Drawn).count < enough) tryToDraw(world, waiting.shift() as Entity);
  },
});
