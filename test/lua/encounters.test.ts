import { expect, test } from 'vitest';
import { startLua } from './support.ts';

async function start(options = {}) {
  const world = await startLua(options);
  const { lua } = world;
  const id = lua("return tallgrass:spawnPokemon('bulbasaur', vec3(5, 0, 30), { level = 7 })");
  return {
    ...world,
    id,
    encounter: { id, player: 1, species: 'bulbasaur', level: 7, tier: 'E' },
    heard: world.listen('encounterStarted', 'encounterEnded', 'pokemonDespawned'),
    claim: (from, options = '{}', player = 1) =>
      lua(`return tallgrass:claimEncounter(${id}, ${player}, ${options})`, from),
    release: (from, outcome = 'nil') => lua(`return tallgrass:releaseEncounter(${id}, ${outcome})`, from),
    where: () => lua("return tallgrass:getEntitiesNear(vec2(0, 0), 99, { component = 'Wild' })[1]"),
  };
}

test('one claimant wins, and only it can release', async () => {
  const { claim, release, heard, encounter, advance, where, lua } = await start();
  expect(claim('arena', '{}', 99)).toBeNull();
  expect(lua('return tallgrass:claimEncounter(tallgrass:getPlayerEntity(1), 1)')).toBeNull();
  expect([claim('arena'), claim('rival'), claim('arena')]).toEqual([encounter, null, null]);
  expect([release('rival', "'caught'"), release('arena'), release('arena')]).toEqual([false, true, false]);
  expect(heard()).toEqual([
    ['encounterStarted', encounter],
    ['encounterEnded', { ...encounter, outcome: 'released' }],
  ]);

  await advance(9000);
  expect(claim('rival')).toMatchObject(encounter);
  const held = where();
  await advance(30_000);
  expect([where(), release('arena'), release('rival')]).toEqual([held, false, true]);
  await advance(30_000);
  expect(where()).not.toEqual(held);
});

test.each(['caught', 'fainted', 'fled'])('the outcome %s removes it, with its networked body', async (outcome) => {
  const { claim, release, heard, encounter, id, host, advance, client, lua } = await start();
  await advance(1000);
  const { netId } = claim('arena', '{ networked = true }');
  await advance(1500);
  expect([...host.oneSync.peds].map((ped) => ped.netId)).toEqual([netId]);
  expect(lua(`return tallgrass:getComponent(${id}, 'Networked').netId`)).toBe(netId);
  expect(client.peds).toHaveLength(1);
  expect(release('arena', `'${outcome}'`)).toBe(true);
  await advance(1000);
  expect(heard().slice(1)).toEqual([
    ['encounterEnded', { ...encounter, outcome }],
    ['pokemonDespawned', { id, species: 'bulbasaur', reason: outcome }],
  ]);
  expect([[...host.oneSync.peds], client.peds]).toEqual([[], []]);
});

test.each([
  ['the claimant stops', ({ host }) => host.stop('rival')],
  ['the claimant restarts', ({ host }) => host.restart('rival')],
  ['the player leaves', ({ player }) => player.drop()],
  ['Tallgrass stops', ({ host }) => host.stop('tallgrass')],
])('it is released when %s', async (when, happen) => {
  const world = await start();
  const { claim, heard, encounter, host, advance, session } = world;
  const other = session.join({ x: 0, y: 5 });
  await advance(1000);
  claim('rival', '{ networked = true }');
  happen(world);
  await advance(500);
  expect(heard().slice(1, 2)).toEqual([['encounterEnded', { ...encounter, outcome: 'released' }]]);
  expect([...host.oneSync.peds]).toEqual([]);
  if (when !== 'Tallgrass stops') expect(claim('arena', '{}', other.id)).toMatchObject({ player: other.id });
});

test('a claimed Pokémon outlasts the despawn rules, and one that is removed has fled', async () => {
  const { claim, heard, encounter, id, advance, player, lua, release } = await start();
  claim('arena');
  player.position.x = 3000;
  await advance(120_000);
  expect(heard()).toHaveLength(1);
  lua(`tallgrass:despawnPokemon(${id}, 'banned')`, 'rival');
  expect(heard().sort()).toEqual([
    ['encounterEnded', { ...encounter, outcome: 'fled' }],
    ['pokemonDespawned', { id, species: 'bulbasaur', reason: 'banned' }],
  ]);
  expect(release('arena')).toBe(false);
});

test('the claimant can release from the event that announces its claim', async () => {
  const { claim, lua, where } = await start();
  lua(
    "AddEventHandler('tallgrass:encounterStarted', function(event) tallgrass:releaseEncounter(event.id, 'fled') end)",
  );
  expect([claim('arena'), where()]).toEqual([null, null]);
});
