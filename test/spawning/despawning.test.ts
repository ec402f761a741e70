import { expect, test } from 'vitest';
import { entry, MINUTE, startWorld } from '../support/world.ts';
import { distinct, NO_CHECKS, NO_CHUNKS } from './support.ts';

/** Puts Pokémon at the origin with a player `away` metres off, and lets time pass. */
async function watch({ away, minutes = 1, count = 20, bucket = 0, server = {}, spawns, commands = [] }) {
  const world = await startWorld({ spawns, server: { ...NO_CHECKS, ...NO_CHUNKS, spawnMinTime: 0, ...server } });
  world.surveyor({ x: away, y: 0, bucket });
  await world.advance(2000);
  for (let index = 0; index < count; index++) world.command('spawnPokemon bulbasaur 5 0 0');
  for (const line of commands) world.command(line);
  await world.advance(minutes * MINUTE);
  return world.despawned;
}

test('far from every player they go within a minute of their minimum time, and not before', async () => {
  const despawned = await watch({ away: 600, minutes: 4, server: { spawnMinTime: 2 } });
  expect(despawned).toHaveLength(20);
  expect(distinct(despawned, 'reason')).toEqual(['far']);
  expect(despawned.filter(({ age }) => age < 2 * MINUTE || age > 3 * MINUTE)).toEqual([]);
});

test('despawnFarDistance says what is far, and another bucket always is', async () => {
  const server = { despawnRandomProb: 0 };
  expect(await watch({ away: 450, server })).toHaveLength(0);
  expect(await watch({ away: 450, server: { ...server, despawnFarDistance: 400 } })).toHaveLength(20);
  expect(await watch({ away: 5, bucket: 1, server })).toHaveLength(20);
});

test.each([
  ['far', 600, { despawnFarRandomProb: 0.5 }, 0.5],
  ['random', 100, {}, 0.1],
  ['random', 100, { despawnRandomProb: 0.3 }, 0.3],
])('each is considered once a minute: %s at %d m with %o takes a share of %d', async (reason, away, server, share) => {
  const despawned = await watch({ away, count: 800, server });
  expect(distinct(despawned, 'reason')).toEqual([reason]);
  expect(despawned.length / 800).toBeCloseTo(share, 1);
});

test('a close player keeps them', async () => {
  const server = { despawnRandomProb: 1 };
  expect(await watch({ away: 20, server })).toHaveLength(0);
  expect(await watch({ away: 40, server })).toHaveLength(20);
  expect(await watch({ away: 40, server: { ...server, despawnCloseDistanceBlock: 50 } })).toHaveLength(0);
});

test('a claimed one stays', async () => {
  expect(await watch({ away: 600, minutes: 3, spawns: [entry(1, { components: { Claimed: {} } })] })).toHaveLength(0);
});

test.each([
  [{ climates: ['CLEAR'] }, 'setWeather RAIN'],
  [{ schedule: 'D' }, 'setTime 23:00'],
])('one with %o goes after "%s"', async (needs, line) => {
  const options = { away: 100, spawns: [entry(1, needs)], server: { despawnRandomProb: 0 } };
  expect(await watch(options)).toHaveLength(0);
  expect((await watch({ ...options, commands: [line] })).map(({ reason }) => reason)).toEqual(
    Array(20).fill('conditions'),
  );
});
