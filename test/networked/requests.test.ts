import { expect, test } from 'vitest';
import { Body, Wander } from '../../components/body.ts';
import { MOTION_COMPONENTS } from '../../components/motion.ts';
import { Downed, Networked, Order } from '../../components/networked.ts';
import { defineModule, Position, provide } from '../../ecs/index.ts';
import { WorldContent } from '../../systems/server/content/content.ts';
import { NetworkedBodies, NetworkedPeds, WantsNetworked } from '../../systems/server/networked/bodies.ts';
import { OneSync } from '../../systems/server/networked/port.ts';
import { Players } from '../../systems/server/players/roster.ts';
import { startApp } from '../ecs/support.ts';

/** One entity with a player always near, and the handles of the peds that exist. */
function setUp() {
  const peds = new Set();
  let lastHandle = 0;
  const port = {
    areaCap: () => 24,
    createPed: () => peds.add(++lastHandle) && lastHandle,
    delete: (handle) => peds.delete(handle),
    exists: (handle) => peds.has(handle),
    netIdOf: (handle) => handle,
  };
  const { world } = startApp([
    defineModule({
      name: 'bodies',
      components: [Body, Wander, Networked, Order, Downed, WantsNetworked, ...MOTION_COMPONENTS],
      services: [
        provide(NetworkedBodies, (world) => new NetworkedPeds(world)),
        provide(OneSync, () => port),
        provide(Players, () => ({ grid: { search: () => 1 } })),
        provide(WorldContent, () => ({ config: { bodies: { range: 150 } } })),
      ],
    }),
  ]);
  const spawn = () => world.spawn(Position.with({ x: 1 }), Body.with({ model: 'a_c_pug' }));
  return { world, peds, bodies: world.service(NetworkedBodies), spawn, entity: spawn() };
}

test('a body lasts until every request is released, and a release counts once', () => {
  const { peds, bodies, entity } = setUp();
  const [first, second] = [bodies.request(entity), bodies.request(entity)];
  first();
  first();
  expect([...peds]).toEqual([1]);
  second();
  expect([...peds]).toEqual([]);
});

test("no release takes a body that the entity's tree keeps", () => {
  const { peds, bodies, entity } = setUp();
  const release = bodies.request(entity);
  expect(bodies.keep(entity)).toBe(true);
  release();
  expect([...peds]).toEqual([1]);
});

test('a release after its entity has gone leaves the next in that slot alone', () => {
  const { world, peds, bodies, spawn, entity } = setUp();
  const release = bodies.request(entity);
  world.destroy(entity);
  bodies.request(spawn());
  release();
  expect([...peds]).toEqual([2]);
});
