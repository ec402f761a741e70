import { Body, Drawn } from '../../../components/body.ts';
import { Controlled, Networked } from '../../../components/networked.ts';
import { defineSystem, type Entity, Position, type World } from '../../../ecs/index.ts';
import { locate } from '../../shared/movement.ts';
import { chooseBodies, SAFE_POOL_SIZE } from './choose-bodies.ts';
import { heightOfFeet } from './footing.ts';
import { Peds } from './port.ts';
import { Stage, Steered } from './stage.ts';

/** Making a ped is slow in the game, so a crowd appears over several frames. */
const PEDS_PER_TICK = 2;

function tryToDraw(world: World, entity: Entity): void {
  const body = world.get(entity, Body);
  const position = world.get(entity, Position);
  const model = body && world.service(Stage).wardrobe.loaded([body.model, body.standIn]);
  if (!model || !position || world.has(entity, Networked)) return;
  const at = { ...position, ...locate(world, entity) };
  const z = heightOfFeet(world, entity, at);
  // Without ground that has streamed in, the ped would fall for ever. It is tried again with the next choice.
  if (z === undefined) return;
  const peds = world.service(Peds);
  // The pool may have filled since the choice was made.
  const handle = peds.countAll() < SAFE_POOL_SIZE ? peds.create(model, { ...at, z }, position.heading) : undefined;
  if (handle === undefined) return;
  world.service(Stage).peds.set(entity, handle);
  world.set(entity, Drawn, { handle });
  world.set(entity, Steered, { since: -1 });
  world.set(entity, Controlled);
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
