import { expect, test } from 'vitest';
import { box } from '../support/world.ts';
import { startLua } from './support.ts';

test('Lua finds entities near a point, nearest first, on both sides', async () => {
  const { lua, clientLua, advance, player } = await startLua();
  const [far, near, elsewhere] = lua(`return tallgrass:spawnPokemon('Mr. Mime', vector3(30, 0, 30), { level = 12 }),
    tallgrass:spawnPokemon('bulbasaur', { x = 5, y = 0 }, {}),
    tallgrass:spawnPokemon('bulbasaur', { 1, 0, 30 }, { bucket = 2 })`);
  const ids = (run, args) => run(`return tallgrass:getEntitiesNear(${args})`).map(({ id }) => id);
  const self = lua(`return tallgrass:getPlayerEntity('${player.id}')`);
  for (const at of ['vector2(0, 0)', 'vector3(0, 0, 9)', 'vector4(0, 0, 9, 90)', '{ x = 0, y = 0 }', '{ 0, 0 }'])
    expect(ids(lua, `${at}, 30`), at).toEqual([self, near, far]);
  expect(lua("return tallgrass:getEntitiesNear(vec2(27, 4), 5, { component = 'Wild' })")).toEqual([
    { id: far, x: 30, y: 0, z: 30, distance: 5 },
  ]);
  expect(ids(lua, 'vec2(0, 0), math.huge, { bucket = 2 }')).toEqual([elsewhere]);

  await advance(1000);
  expect(ids(clientLua, "vec3(0, 0, 0), 100, { component = 'Pokemon' }")).toEqual([near, far]);
  expect(clientLua('return tallgrass:getPlayerEntity()')).toBe(self);
  for (const run of [lua, clientLua])
    expect(run(`return tallgrass:getComponent(${far}, 'Pokemon')`)).toMatchObject({ species: 'mr-mime', level: 12 });

  // Both sides follow a wanderer, whose Position stays at the spot that it wanders around.
  await advance(40_000);
  const [there, here] = [lua, clientLua].map((run) => run('return tallgrass:getEntitiesNear(vec2(30, 0), 20)')[0]);
  expect(there.distance).toBeGreaterThan(0);
  expect(Math.hypot(there.x - here.x, there.y - here.y)).toBeLessThan(0.5);
});

test('Lua spawns, changes and removes entities, which go with their resource', async () => {
  const { lua, client, advance, host } = await startLua();
  const spawn = (at) => lua(`return tallgrass:spawnEntity({ Position = ${at}, Body = { model = 'a_c_cow' } })`);
  const [cow, other] = [spawn('vector3(4, 0, 31)'), spawn('{ x = 8, z = 31 }')];
  expect(lua(`return tallgrass:getComponent(${cow}, 'Position')`)).toEqual({
    x: 4,
    y: 0,
    z: 31,
    heading: 0,
    bucket: 0,
  });
  expect(lua(`return tallgrass:setComponent(${cow}, 'Position', vector2(6, 1))`)).toBe(true);
  expect(lua(`return tallgrass:getComponent(${cow}, 'Position')`)).toMatchObject({ x: 6, y: 1, z: 31 });
  expect(lua(`return tallgrass:inspectEntity(${cow}).components.Body.model`)).toBe('a_c_cow');
  await advance(1500);
  expect(client.peds.map(({ model }) => model)).toEqual(['a_c_cow', 'a_c_cow']);

  const twice = (call) => lua(`return tallgrass:${call}, tallgrass:${call}`);
  expect(twice(`removeComponent(${cow}, 'Body')`)).toEqual([true, false]);
  expect(lua(`return tallgrass:getComponent(${cow}, 'Body') == nil`)).toBe(true);
  expect(twice(`despawnEntity(${cow})`)).toEqual([true, false]);
  expect(lua(`return tallgrass:setComponent(${cow}, 'Body', {})`)).toBe(false);
  expect(lua('return tallgrass:despawnEntity(tallgrass:getPlayerEntity(1))')).toBe(false);

  const wild = lua('return tallgrass:spawnEntity({ Position = {}, Pokemon = {}, Wild = {} })');
  expect(lua(`return tallgrass:despawnPokemon(${wild}), tallgrass:despawnEntity(${wild})`)).toEqual([true, false]);

  host.stop('arena');
  await advance(1000);
  expect([lua(`return tallgrass:getComponent(${other}, 'Body') == nil`, 'rival'), client.peds]).toEqual([true, []]);
});

test('Lua hears of spawns, despawns, zones and the weather', async () => {
  const { lua, listen, advance, player } = await startLua({ zones: [box('park', [100, -50, 200, 50])] });
  const heard = listen('pokemonSpawned', 'pokemonDespawned', 'zoneEntered', 'zoneLeft', 'weatherChanged');
  const id = lua("return tallgrass:spawnPokemon('bulbasaur', vec3(5, 6, 30), { level = 7 })");
  lua(`tallgrass:despawnPokemon(${id}, 'scared') tallgrass:setWeather('rain')`);
  player.position.x = 150;
  await advance(1000);
  player.drop();
  await advance(100);
  expect(heard()).toEqual([
    [
      'pokemonSpawned',
      { id, species: 'bulbasaur', tier: 'E', level: 7, x: 5, y: 6, z: 30, bucket: 0, cause: 'manual' },
    ],
    ['pokemonDespawned', { id, species: 'bulbasaur', reason: 'scared' }],
    ['weatherChanged', { weather: 'RAIN' }],
    ['zoneEntered', { player: player.id, zone: 'park' }],
    ['zoneLeft', { player: player.id, zone: 'park' }],
  ]);
});

test('Lua reads what lies at a point, and sets or feeds the sky', async () => {
  const utilities = { biome: ['FOREST'], level: { min: 3, max: 9 }, noSpawn: true };
  const { lua, clientLua, advance } = await startLua({ zones: [box('park', [100, -50, 200, 50], utilities)] });
  expect(lua('return tallgrass:getSiteAt(vec3(150, 0, 30))')).toEqual({
    zones: ['park'],
    biomes: ['FOREST'],
    level: { min: 3, max: 9 },
    noSpawn: true,
  });
  expect(lua('return tallgrass:getSiteAt(vec2(0, 0)).level')).toEqual({ min: 1 });
  expect(lua('return tallgrass:getOdds(vec2(0, 0)).eligible, tallgrass:getOdds(vec2(150, 0)).eligible')).toMatchObject([
    [{ name: 'bulbasaur', chance: 1 }],
    [],
  ]);
  expect(lua('return tallgrass:getSpawnStats()')).toMatchObject({ chunkSize: expect.any(Number), blockedChunks: [] });

  const sky = 'return tallgrass:getWeather(), tallgrass:getTime()';
  expect(lua("return tallgrass:setWeather('THUNDER', true), tallgrass:setTime(23, 30)")).toEqual([true, true]);
  await advance(500);
  for (const run of [lua, clientLua]) expect(run(sky)).toEqual(['THUNDER', { hour: 23, minute: 30, isDay: false }]);
  lua("tallgrass:feedWeather('FOGGY') tallgrass:feedTime(12, 5)");
  expect(lua("return tallgrass:setWeather('RAIN'), tallgrass:setTime(1, 0)")).toEqual([false, false]);
  expect(lua(sky)).toEqual(['FOGGY', { hour: 12, minute: 5, isDay: true }]);
});

test('Lua reads and resets the figures on both sides', async () => {
  const { lua, clientLua } = await startLua();
  const runs = 'local runs = 0 for _, system in ipairs(tallgrass:getStats().systems) do runs = runs + system.runs end';
  for (const run of [lua, clientLua]) {
    expect(run(`${runs} return runs`)).toBeGreaterThan(0);
    expect(run(`tallgrass:resetStats() ${runs} return runs`)).toBe(0);
  }
});

test('a bad argument names the caller, the export and the argument, and changes nothing', async () => {
  const { lua, clientLua, refusal } = await startLua();
  const self = lua('return tallgrass:getPlayerEntity(1)');
  const count = () => lua('return tallgrass:getStats().entities');
  const before = count();
  for (const [call, words] of [
    ['getEntitiesNear(nil, 5)', '"position" is missing'],
    ["getEntitiesNear('here', 5)", '"position" is wrong. Expected a vector'],
    ['getEntitiesNear(vec3(0 / 0, 0, 0), 5)', '"position" is wrong. x:'],
    ['getEntitiesNear(vec2(0, 0), -1)', '"radius" is wrong'],
    [
      "getEntitiesNear(vec2(0, 0), 5, { component = 'Pokmon' })",
      '"options" is wrong. No running module declares "Pokmon"',
    ],
    ["getEntitiesNear(vec2(0, 0), 5, { componnet = 'Wild' })", '"options" is wrong. componnet:'],
    ["getComponent(1.5, 'Body')", '"entity" is wrong'],
    ["getComponent(1, 'pokemon')", '"component" is wrong. No running module declares "pokemon"'],
    [`setComponent(${self}, 'Player', { name = 'x' })`, '"component" is wrong. Only Tallgrass writes Player'],
    [`setComponent(${self}, 'Pokemon', { level = 0 })`, '"values" is wrong. Pokemon.level: expected a whole number'],
    [`setComponent(${self}, 'Pokemon', { lvl = 1 })`, '"values" is wrong. Pokemon has no field "lvl"'],
    [`removeComponent(${self}, 'Player')`, '"component" is wrong'],
    ['spawnEntity({ Position = {}, Nope = {} })', '"components" is wrong. No running module declares "Nope"'],
    ["spawnEntity({ Position = { x = 'far' } })", '"components" is wrong. Position.x'],
    ["despawnEntity('1')", '"entity" is wrong'],
    ["spawnPokemon('agumon', vec2(0, 0))", '"species" is wrong'],
    ["spawnPokemon('bulbasaur', vec2(0, 0), { level = 0 })", '"options" is wrong. level:'],
    ['getSiteAt({ x = 1 })', '"position" is wrong. y:'],
    ["setWeather('MEATBALLS')", '"weather" is wrong'],
    ['setTime(24, 0)', '"hour" is wrong'],
    ["getPlayerEntity('me')", '"serverId" is wrong'],
    ['claimEncounter(1, 1, { network = true })', '"options" is wrong. network:'],
    ["releaseEncounter(1, 'won')", '"outcome" is wrong'],
    ["registerAction('Wave', {}, print)", '"name" is wrong'],
    ["registerAction('tell', {}, print)", '"name" is wrong. There is already an action "tell"'],
    ["registerAction('jig', {})", '"handler" is missing'],
    ["registerAction('jig', { parameters = { { name = 'n', type = 'float' } } }, print)", '"definition" is wrong'],
    [
      "registerAction('jig', { parameters = { { name = 'n', type = 'number', default = 'x' } } }, print)",
      '"definition" is wrong',
    ],
    [
      "registerAction('jig', { parameters = { { name = 'n', type = 'word' }, { name = 'n', type = 'word' } } }, print)",
      '"definition" is wrong',
    ],
  ]) {
    const said = refusal(call);
    expect.soft(said, call).toContain(`arena called the export ${call.split('(')[0]}(`);
    expect.soft(said, call).toContain(words);
  }
  expect(refusal('getEntitiesNear(vec2(0, 0))', clientLua)).toContain('"radius" is missing');
  expect(count()).toBe(before);
});

test('a vector fills a field that holds a list', async () => {
  const { lua } = await startLua();
  const id = lua('return tallgrass:spawnEntity({ Position = vec3(1, 2, 3), Marker = { scale = vec3(1, 1, 2.5) } })');
  expect(lua(`return tallgrass:getComponent(${id}, 'Marker').scale`)).toEqual([1, 1, 2.5]);
});
