import { expect, test } from 'vitest';
import { NO_CHECKS, NO_CHUNKS } from '../spawning/support.ts';
import { distance, entry, startWorld } from '../support/world.ts';

async function start({ at = [20], server, ...options } = {}) {
  const world = await startWorld({ server: { ...NO_CHECKS, ...NO_CHUNKS, ...server }, ...options });
  const player = world.session.join({ x: 0, y: 0 });
  for (const x of at) world.command(`spawnPokemon bulbasaur 5 ${x} 0`);
  const homes = () => player.client.peds.map(({ createdAt }) => at.find((x) => Math.abs(createdAt.x - x) <= 4));
  return { ...world, player, client: player.client, homes };
}

test('the nearest get the ped budget, a few at a time, and lose it to nearer ones', async () => {
  const at = [130, 110, 90, 70, 50, 30, 10];
  const { advance, player, client, homes } = await start({ at, config: { bodies: { maxPeds: 5 } } });
  const counts = [0];
  for (let tick = 0; tick < 60; tick++) {
    await advance(50);
    counts.push(client.peds.length);
  }
  expect(Math.max(...counts.map((count, index) => count - (counts[index - 1] ?? 0)))).toBeLessThanOrEqual(2);
  expect(homes().sort()).toEqual([10, 30, 50, 70, 90]);
  player.position.x = 150;
  await advance(2000);
  expect(homes().sort((a, b) => a - b)).toEqual([50, 70, 90, 110, 130]);
});

test('a body appears within the range and stays a little beyond it', async () => {
  const { advance, player, client } = await start({
    at: [160],
    spawns: [entry(1, { components: { Wander: { radius: 0 } } })],
  });
  const pedsAt = async (x) => {
    player.position.x = x;
    await advance(2000);
    return client.peds.length;
  };
  expect([await pedsAt(0), await pedsAt(15), await pedsAt(0), await pedsAt(-10)]).toEqual([0, 1, 1, 0]);
});

test.each([
  ['the species, when it is streamed', { models: ['bulbasaur'] }, 'bulbasaur'],
  ["the entry's own", { models: ['bulbasaur', 'shiny'], spawns: [entry(1, { model: 'shiny' })] }, 'shiny'],
  ['a stock animal of its type otherwise', {}, 'a_c_deer'],
])('the model is %s', async (_, options, model) => {
  const { advance, client } = await start(options);
  await advance(2000);
  expect(client.peds.map((ped) => ped.model)).toEqual([model]);
  expect(client.models.requested.size).toBe(0);
});

test('a model that never loads gives way to the stand-in', async () => {
  const { advance, client } = await start({ models: ['bulbasaur'] });
  client.models.neverLoad.add('bulbasaur');
  await advance(8000);
  expect(client.peds.map((ped) => ped.model)).toEqual(['a_c_deer']);
});

test('a ped is made on the ground, and only once the ground has streamed in', async () => {
  const { advance, client } = await start({
    at: [100],
    terrain: { groundZ: (x) => (x > 50 ? 400 : 30), waterZ: () => undefined },
  });
  client.streamingRange = 60;
  await advance(3000);
  expect(client.peds).toEqual([]);
  client.streamingRange = 300;
  await advance(1000);
  expect(client.peds[0].createdAt.z).toBeCloseTo(400);
});

test('a real client reports water, and its Pokémon swim', async () => {
  const zones = [
    {
      name: 'lake',
      points: [
        { x: -900, y: -900 },
        { x: 900, y: -900 },
        { x: 0, y: 900 },
      ],
      utilities: { biome: ['LAKE'] },
    },
  ];
  const { advance, client, spawned } = await start({
    at: [],
    zones,
    spawns: [entry(1), entry(7, { biomes: ['LAKE'] })],
    server: { spawnChunkMinPokemon: 4 },
  });
  await advance(3000);
  expect(new Set(spawned.map(({ species }) => species))).toEqual(new Set(['squirtle']));
  expect(client.peds[0].model).toBe('a_c_dolphin');
});

test('it wanders near home, alike on two clients and the server, with no traffic', async () => {
  const { advance, session, host, client, command } = await start();
  const other = session.join({ x: 5, y: 5 }).client;
  await advance(3000);
  host.meter.reset();
  const path = [];
  for (let second = 0; second < 45; second++) {
    await advance(1000);
    const [x, y] = /at (\S+) (\S+)/.exec(command('listWildPokemon').split('\n')[1]).slice(1).map(Number);
    path.push({ x, y });
    for (const { peds } of [client, other]) expect(distance(peds[0].position, { x, y })).toBeLessThan(1.5);
  }
  const reach = Math.max(...path.map((point) => distance(point, { x: 20, y: 0 })));
  expect(reach).toBeGreaterThan(1.5);
  expect(reach).toBeLessThan(4.1);
  expect(host.meter.of('tallgrass').eventsSent).toBe(0);
});

test('bodies give way to a filling ped pool, and come back when deleted', async () => {
  const { advance, client } = await start({ at: [10, 20, 30, 40] });
  await advance(2000);
  client.ambientPeds = 227;
  await advance(1000);
  expect(client.peds).toHaveLength(2);
  client.ambientPeds = 30;
  client.deletePed(client.peds[0].handle);
  await advance(2000);
  expect(client.peds).toHaveLength(4);
});

test('another routing bucket sees none of them', async () => {
  const { advance, player, client } = await start();
  const pedsIn = async (bucket) => {
    player.bucket = bucket;
    await advance(1500);
    return client.peds.length;
  };
  expect([await pedsIn(0), await pedsIn(4), await pedsIn(0)]).toEqual([1, 0, 1]);
});

test('a stop undoes everything in the game, and a restart finds the players who are online', async () => {
  const { advance, host, client } = await start({ server: { spawnChunkMinPokemon: 4 }, at: [] });
  await advance(3000);
  expect(client.peds).not.toEqual([]);
  host.stop('tallgrass');
  await advance(200);
  expect([client.peds, client.weather, client.clock, client.models.requested.size]).toEqual([
    [],
    undefined,
    undefined,
    0,
  ]);
  host.start('tallgrass');
  await advance(3000);
  expect(client.peds).not.toEqual([]);
  expect(client.weather).toBe('CLEAR');
});
