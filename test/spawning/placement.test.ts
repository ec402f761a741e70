import { describe, expect, test } from 'vitest';
import { box, distance, entry, MINUTE, startWorld } from '../support/world.ts';
import { distinct, NO_CHECKS, NO_CHUNKS, sample, UNLIMITED } from './support.ts';

const PLAYER = { x: 50, y: 50 };

describe('checks', () => {
  test('come every half to one and a half periods, one spawn each', async () => {
    const spawned = await sample({ seconds: 900, server: { spawnRandomPeriod: 0.1 } });
    const gaps = spawned.slice(1).map(({ t }, index) => t - spawned[index].t);
    expect(Math.min(...gaps)).toBeGreaterThanOrEqual(3000);
    expect(Math.min(...gaps)).toBeLessThan(3500);
    expect(Math.max(...gaps)).toBeGreaterThan(8500);
    expect(Math.max(...gaps)).toBeLessThanOrEqual(9050);
    expect(distinct(spawned, 'cause')).toEqual(['check']);
  });

  test('place points between the minimum and maximum distance', async () => {
    const spawned = await sample({ config: { spawnWildMinDistance: 70, spawnWildMaxDistance: 90 } });
    const distances = spawned.map((spawn) => distance(spawn, PLAYER));
    expect(Math.min(...distances)).toBeCloseTo(71, -0.5);
    expect(distances.filter((metres) => metres < 70 || metres > 90)).toEqual([]);
    expect(Math.max(...distances)).toBeGreaterThan(87);
  });

  test.each([
    [0, 0.25],
    [0.4, 0.55],
    [1, 1],
  ])('with a front probability of %d put %d ahead', async (spawnWildInFrontProb, share) => {
    const spawned = await sample({ seconds: 600, config: { spawnWildInFrontProb }, player: { heading: 90 } });
    // Heading 90 is west.
    const ahead = spawned.filter(({ x, y }) => PLAYER.x - x >= Math.abs(y - PLAYER.y));
    expect(ahead.length / spawned.length).toBeCloseTo(share, 1);
  });

  test('end at once while the area around the player is full', async () => {
    const world = await startWorld({ server: { ...UNLIMITED, spawnWildAreaMaxCount: 2, spawnWildAreaRadius: 40 } });
    for (const x of [20, 80]) world.command(`spawnPokemon bulbasaur 5 ${x} 50`);
    const { questions } = world.surveyor();
    await world.advance(20_000);
    expect(questions).toEqual([]);
    world.command(`despawnPokemon ${world.spawned[0].id}`);
    await world.advance(5000);
    expect(questions).not.toEqual([]);
  });

  test('spawn a group together, within its size', async () => {
    const spawned = await sample({
      spawns: [entry(1, { group: { min: 2, max: 3 } })],
      server: { spawnCloseDistanceBlock: 15 },
    });
    const groups = distinct(spawned, 't').map((t) => spawned.filter((spawn) => spawn.t === t));
    expect(distinct(groups, 'length')).toEqual([2, 3]);
    for (const [leader, ...mates] of groups)
      for (const mate of mates) expect(distance(leader, mate)).toBeLessThanOrEqual(5);
  });
});

describe('chunks', () => {
  const SPARSE = { ...NO_CHECKS, spawnWildAreaRadius: 1, spawnCloseDistanceBlock: 1, spawnWildAreaMaxCount: 50 };

  test('are filled for a player who joins in one or enters one, inside it', async () => {
    const world = await startWorld({
      server: { ...SPARSE, spawnChunkSize: 40, spawnChunkMinPokemon: 3 },
      spawns: [entry(1, { group: { min: 2, max: 2 } })],
    });
    const { player } = world.surveyor({ x: -10, y: 50 });
    await world.advance(3000);
    player.position.x = 10;
    await world.advance(3000);
    const chunks = world.spawned.map(({ x, y, cause }) => `${cause} ${Math.floor(x / 40)},${Math.floor(y / 40)}`);
    expect(chunks).toEqual([...Array(3).fill('chunk -1,1'), ...Array(3).fill('chunk 0,1')]);
  });

  test('that hold a wild Pokémon are not filled', async () => {
    const world = await startWorld({ server: SPARSE });
    world.command('spawnPokemon bulbasaur 5 90 90');
    world.surveyor();
    await world.advance(5000);
    expect(distinct(world.spawned, 'cause')).toEqual(['manual']);
  });

  test('cannot be farmed over a border, until their block has run out', async () => {
    const world = await startWorld({ server: { ...SPARSE, spawnSaturedChunkTime: 1 } });
    const { player } = world.surveyor({ x: 99 });
    const stepAcross = async (times) => {
      for (let step = 0; step < times; step++) {
        await world.advance(2000);
        world.command('despawnPokemon all');
        player.position.x = 200 - player.position.x;
      }
    };
    await stepAcross(29);
    expect(world.spawned).toHaveLength(8);
    await stepAcross(6);
    expect(world.spawned).toHaveLength(16);
  });

  test('that reach the area count block checks too', async () => {
    const server = {
      ...UNLIMITED,
      spawnChunkSize: 1000,
      spawnWildAreaMaxCount: 3,
      spawnWildAreaRadius: 1,
      spawnSaturedChunkTime: 1,
    };
    const spawned = await sample({ server, seconds: 75, player: { x: 500, y: 500 } });
    expect(spawned).toHaveLength(4);
    expect(spawned[3].t - spawned[2].t).toBeGreaterThanOrEqual(MINUTE);
  });

  test('are filled once when two players arrive together', async () => {
    const world = await startWorld({ server: { ...SPARSE, spawnSaturedChunkTime: 0 } });
    world.surveyor();
    world.surveyor();
    await world.advance(3000);
    expect(world.spawned).toHaveLength(4);
  });
});

describe('every natural spawn', () => {
  const CLOSE = { spawnWildMinDistance: 1, spawnWildMaxDistance: 80 };

  test('keeps below the global count, groups too', async () => {
    const spawns = [entry(1, { group: { min: 3, max: 3 } })];
    expect(await sample({ spawns, server: { spawnWildGlobalMaxCount: 7 } })).toHaveLength(7);
  });

  test('keeps its distance from players and other wild Pokémon', async () => {
    const spawned = await sample({ config: CLOSE, server: { spawnCloseDistanceBlock: 25 } });
    expect(spawned.length).toBeGreaterThan(10);
    for (const spawn of spawned)
      for (const other of [PLAYER, ...spawn.others]) expect(distance(spawn, other)).toBeGreaterThan(25);
  });

  test('needs room in the area around the point', async () => {
    const spawned = await sample({
      seconds: 200,
      config: { spawnWildMinDistance: 150 },
      server: { spawnWildAreaMaxCount: 3, spawnWildAreaRadius: 120, spawnSaturedChunkTime: 0 },
    });
    const neighbours = spawned.map((spawn) => spawn.others.filter((other) => distance(spawn, other) <= 120).length);
    expect(Math.max(...neighbours)).toBe(2);
  });

  test('stays out of noSpawn zones', async () => {
    const spawned = await sample({
      zones: [box('west', [-1000, -1000, 50, 1000], { noSpawn: true })],
      spawns: [entry(1, { group: { min: 3, max: 3 } })],
    });
    expect(spawned.length).toBeGreaterThan(40);
    expect(spawned.filter(({ x }) => x < 50)).toEqual([]);
  });

  test('is judged when the answer comes, not when the point was chosen', async () => {
    const world = await startWorld({
      server: { ...NO_CHUNKS, spawnRandomPeriod: 0.05, spawnCloseDistanceBlock: 45 },
      config: { spawnWildMinDistance: 50, spawnWildMaxDistance: 50, spawnWildInFrontProb: 1 },
    });
    const { player, questions, answer } = world.surveyor({ finding: null, heading: 0 });
    while (questions.length === 0) await world.advance(50);
    player.position.y += 45;
    answer(questions[0]);
    await world.advance(200);
    expect(world.spawned).toEqual([]);
  });

  test('counts only its own routing bucket', async () => {
    const world = await startWorld({ server: NO_CHECKS });
    world.surveyor();
    await world.advance(3000);
    world.surveyor({ bucket: 7 });
    await world.advance(3000);
    expect(distinct(world.spawned, 'bucket')).toEqual([0, 7]);
  });

  test('leaves the last fifth to players below their share', async () => {
    const world = await startWorld({ server: { ...UNLIMITED, spawnWildGlobalMaxCount: 20 } });
    world.surveyor();
    const quiet = world.surveyor({ x: 3000, finding: null });
    await world.advance(MINUTE);
    expect(world.alive.size).toBe(16);
    quiet.answer(quiet.questions.at(-1));
    await world.advance(200);
    expect(world.alive.size).toBe(17);
  });
});

describe('ground answers', () => {
  async function asked() {
    const world = await startWorld({ server: NO_CHECKS });
    const surveyor = world.surveyor({ z: 77, finding: null });
    await world.advance(2000);
    const spawnsAfter = async (act) => {
      await act(surveyor.questions[0]);
      await world.advance(200);
      return world.spawned;
    };
    return { world, spawnsAfter, ...surveyor };
  }

  test.each([
    [['ground', 120], 121],
    [['unknown'], 77],
  ])('%o puts the Pokémon at height %d', async (finding, z) => {
    const { spawnsAfter, answer } = await asked();
    expect(distinct(await spawnsAfter((question) => answer(question, finding)), 'z')).toEqual([z]);
  });

  test('the species is drawn after the answer', async () => {
    const world = await startWorld({
      server: NO_CHECKS,
      spawns: [entry(1, { climates: ['CLEAR'] }), entry(2, { climates: ['RAIN'] })],
    });
    const { questions, answer } = world.surveyor({ finding: null });
    await world.advance(2000);
    world.command('setWeather RAIN');
    answer(questions[0]);
    await world.advance(200);
    expect(distinct(world.spawned, 'species')).toEqual(['ivysaur']);
  });

  test.each([
    ['unasked', ({ answer }, question) => answer({ ...question, id: question.id + 1 })],
    ['late', ({ world, answer }, question) => world.advance(5000).then(() => answer(question))],
    ['out of range', ({ answer }, question) => answer(question, ['ground', 9000])],
    ['not a number', ({ answer }, question) => answer(question, ['ground', Number.NaN])],
    ['of the wrong length', ({ answer }, question) => answer({ ...question, points: [...question.points, [0, 0]] })],
    ["another player's", ({ world }, question) => world.surveyor({ x: 900, finding: null }).answer(question)],
    ['from another bucket', ({ player, answer }, question) => answer(Object.assign(player, { bucket: 3 }) && question)],
  ])('one that is %s is ignored', async (_, act) => {
    const context = await asked();
    expect(await context.spawnsAfter((question) => act(context, question))).toEqual([]);
  });

  test('one answer counts once', async () => {
    const world = await startWorld({ server: { ...UNLIMITED, spawnRandomPeriod: 0.1 } });
    const { questions, answer } = world.surveyor({ finding: null });
    while (questions.length === 0) await world.advance(50);
    answer(questions[0]);
    answer(questions[0]);
    await world.advance(200);
    expect(world.spawned).toHaveLength(1);
  });
});
