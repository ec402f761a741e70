import { expect, test } from 'vitest';
import { addon } from '../support/addon.ts';
import { box } from '../support/world.ts';
import { startLua } from './support.ts';

const zones = [
  box('park', [-50, -50, 50, 50], { biome: ['FOREST'] }),
  box('vault', [100, -50, 200, 50], { biome: ['CAVE'] }),
];

const badges = addon({
  server: `const { defineComponent, field } = require('tallgrass');
    exports.default = { name: 'badges', components: [
      defineComponent('Badges', { fields: { count: field.u8() }, stateBag: true }),
      defineComponent('Swarm', { fields: { species: field.string() }, replicate: 'everyone', stateBag: true }),
    ] };`,
});

async function start() {
  const world = await startLua({ zones, later: { badges } });
  const { lua } = world;
  lua(`writes = {} me = tallgrass:getPlayerEntity(1)
    AddStateBagChangeHandler(nil, nil, function(bag, key, value) writes[#writes + 1] = { bag = bag, key = key, value = value } end)`);
  /** The writes since the last call, but for the clock's unless it is asked for. */
  const writes = (isClock = false) =>
    lua('local taken = writes writes = {} return taken')
      .filter(({ key }) => (key === 'tallgrass:clock') === isClock)
      .map(({ bag, key, value }) => [bag, key.replace('tallgrass:', ''), value]);
  return { ...world, writes };
}

test('the sky and each player’s place reach both sides, and are written only on change', async () => {
  const { lua, clientLua, advance, writes, player } = await start();
  lua("tallgrass:setWeather('RAIN') tallgrass:setTime(8, 0)");
  await advance(500);
  const read = (own) =>
    `return GlobalState['tallgrass:weather'], GlobalState['tallgrass:clock'], ${own}.state['tallgrass:zones'], ${own}.state['tallgrass:biomes']`;
  const expected = ['RAIN', { hour: 8, minute: 0 }, ['park'], ['FOREST']];
  expect([lua(read('Player(1)')), clientLua(read('LocalPlayer'))]).toEqual([expected, expected]);
  writes();
  await advance(6000);
  expect(writes(true).map(([, , { minute }]) => minute)).toEqual([1, 2, 3]);

  lua("tallgrass:setWeather('RAIN')");
  player.position.x = 20;
  await advance(2000);
  expect(writes()).toEqual([]);
  player.position.x = 150;
  await advance(1000);
  expect(writes()).toEqual([
    ['player:1', 'biomes', ['CAVE']],
    ['player:1', 'zones', ['vault']],
  ]);
});

test('what a client writes to its bag decides nothing', async () => {
  const { lua, clientLua, advance, listen } = await start();
  const heard = listen('zoneEntered');
  clientLua(`LocalPlayer.state:set('tallgrass:zones', { 'vault' }, true)
    LocalPlayer.state:set('tallgrass:Badges', { count = 8 }, true)`);
  await advance(2000);
  expect(lua("return Player(1).state['tallgrass:zones']")).toEqual(['vault']);
  expect(lua("return tallgrass:getComponent(me, 'Place').zones, tallgrass:getComponent(me, 'Badges') == nil")).toEqual([
    ['park'],
    true,
  ]);
  expect(heard()).toEqual([]);
});

test('a networked body is labelled, and follows its components', async () => {
  const { lua, advance, writes } = await start();
  const id = lua("return tallgrass:spawnPokemon('bulbasaur', vec3(5, 0, 30), { level = 7 })");
  await advance(500);
  expect(writes()).toEqual([]);
  const bag = `entity:${lua(`return tallgrass:claimEncounter(${id}, 1, { networked = true }).netId`)}`;
  await advance(2000);
  const pokemon = { species: 'bulbasaur', label: 'Bulbasaur', type: 'grass', level: 7, tier: 'E' };
  expect(writes()).toEqual([
    [bag, 'entity', id],
    [bag, 'Pokemon', pokemon],
  ]);
  lua(`tallgrass:setComponent(${id}, 'Pokemon', { level = 8 })`);
  await advance(100);
  expect(writes()).toEqual([[bag, 'Pokemon', { ...pokemon, level: 8 }]]);
});

test('a component that opts in is written once a tick, and deleted with it or its addon', async () => {
  const { lua, advance, writes, host } = await start();
  const after = async (code) => {
    lua(code);
    await advance(100);
    return writes();
  };
  expect(await after("for count = 1, 3 do tallgrass:setComponent(me, 'Badges', { count = count }) end")).toEqual([
    ['player:1', 'Badges', { count: 3 }],
  ]);
  expect(await after("for count = 2, 3 do tallgrass:setComponent(me, 'Badges', { count = count }) end")).toEqual([]);
  expect(await after("tallgrass:removeComponent(me, 'Badges')")).toEqual([['player:1', 'Badges', undefined]]);

  // Only an entity that is nowhere speaks for the whole world.
  const placed = (species) => `tallgrass:spawnEntity({ Position = {}, Swarm = { species = '${species}' } })`;
  expect(await after(`${placed('zubat')} last = ${placed('rattata')}`)).toEqual([]);
  expect(await after('tallgrass:despawnEntity(last)')).toEqual([]);
  expect(await after("tallgrass:spawnEntity({ Swarm = { species = 'eevee' } })")).toEqual([
    ['global', 'Swarm', { species: 'eevee' }],
  ]);
  await after("tallgrass:setComponent(me, 'Badges', { count = 1 })");
  host.stop('badges');
  expect((await after('')).sort()).toEqual([
    ['global', 'Swarm', undefined],
    ['player:1', 'Badges', undefined],
  ]);
});

test('every key is deleted when Tallgrass stops, and returns with it', async () => {
  const { lua, advance, writes, host } = await start();
  lua("tallgrass:setComponent(me, 'Badges', { count = 1 }) tallgrass:spawnEntity({ Swarm = {} })");
  await advance(100);
  writes();
  host.stop('tallgrass');
  expect(lua("return GlobalState['tallgrass:clock']")).toBeNull();
  expect(writes().sort()).toEqual([
    ['global', 'Swarm', undefined],
    ['global', 'weather', undefined],
    ['player:1', 'Badges', undefined],
    ['player:1', 'biomes', undefined],
    ['player:1', 'zones', undefined],
  ]);
  host.start('tallgrass');
  expect(lua("return GlobalState['tallgrass:clock']")).toHaveProperty('hour');
  await advance(1500);
  expect(lua("return Player(1).state['tallgrass:zones']")).toEqual(['park']);
});
