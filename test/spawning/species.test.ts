import { describe, expect, test } from 'vitest';
import { makePng } from '../support/folders.ts';
import { box, entry } from '../support/world.ts';
import { distinct, sample } from './support.ts';

const EVERYWHERE = [-1000, -1000, 1000, 1000];
const MAP = { map: { minX: -1000, maxX: 1000, minY: -1000, maxY: 1000 } };
const [PAINT, CLEAR] = [
  [0, 128, 0, 255],
  [0, 0, 0, 0],
];
const speciesOf = async (options) => distinct(await sample(options), 'species');

function chiSquare(spawned, key, weights) {
  const total = Object.values(weights).reduce((sum, weight) => sum + weight);
  return Object.entries(weights).reduce((sum, [value, weight]) => {
    const expected = (spawned.length * weight) / total;
    return sum + (spawned.filter((spawn) => String(spawn[key]) === value).length - expected) ** 2 / expected;
  }, 0);
}

describe('the draw', () => {
  test('tier frequencies fit the default weights', async () => {
    const weights = { E: 30, D: 15, C: 10, B: 8, A: 4, S: 2, SS: 1 };
    const spawns = Object.keys(weights).map((tier, index) => entry(index + 1, { tier }));
    const spawned = await sample({ spawns, seconds: 600, server: { spawnRandomPeriod: 0.003, spawnMinTime: 60 } });
    expect(spawned.length).toBeGreaterThan(2500);
    // The 1% point for six degrees of freedom.
    expect(chiSquare(spawned, 'tier', weights)).toBeLessThan(16.81);
  });

  test('a tier is drawn among those with an eligible entry, whatever their number, then an entry by weight', async () => {
    const spawns = [
      entry(1, { tier: 'common', weight: 3 }),
      entry(2, { tier: 'common' }),
      entry(3, { tier: 'rare' }),
      entry(4, { tier: 'absent', climates: ['SNOW'] }),
    ];
    const spawned = await sample({
      spawns,
      seconds: 900,
      server: { spawnChanceByTier: { common: 1, rare: 1, absent: 1000 } },
    });
    expect(spawned.length).toBeGreaterThan(800);
    expect(chiSquare(spawned, 'species', { bulbasaur: 3, ivysaur: 1, venusaur: 4 })).toBeLessThan(9.21);
  });

  test('the level is drawn evenly from the overlap, and no overlap means no spawn', async () => {
    const spawns = [entry(1), entry(2, { minLevel: 21, maxLevel: 30 })];
    const spawned = await sample({
      spawns,
      seconds: 300,
      zones: [box('all', EVERYWHERE, { level: { min: 8, max: 20 } })],
    });
    expect(distinct(spawned, 'level')).toEqual([8, 9, 10]);
    expect(chiSquare(spawned, 'level', { 8: 1, 9: 1, 10: 1 })).toBeLessThan(9.21);
  });
});

describe('the sky', () => {
  const byClimate = [entry(1, { climates: ['rain', 'THUNDER'] }), entry(2, { climates: ['CLEAR'] }), entry(3)];
  const bySchedule = [entry(1, { schedule: 'D' }), entry(2, { schedule: 'N' })];

  test('the weather must be among the climates', async () => {
    expect(await speciesOf({ spawns: byClimate, commands: ['setWeather RAIN'] })).toEqual(['bulbasaur', 'venusaur']);
  });

  test.each([
    ['05:59', {}, 'ivysaur'],
    ['06:00', {}, 'bulbasaur'],
    ['19:59', {}, 'bulbasaur'],
    ['20:00', {}, 'ivysaur'],
    ['21:00', { dayEnd: '22:00' }, 'bulbasaur'],
    ['07:00', { dayStart: '08:00' }, 'ivysaur'],
  ])('at %s with %o only %s fits the schedule', async (defaultTime, day, species) => {
    const config = { weather: { defaultTime, timeSpeed: 0, ...day } };
    expect(await speciesOf({ spawns: bySchedule, config, seconds: 15 })).toEqual([species]);
  });
});

describe('biomes', () => {
  const spawns = [entry(1, { biomes: ['FOREST'] }), entry(2, { biomes: ['DESERT'] }), entry(3, { biomes: ['CITY'] })];
  const files = {
    'maps/biomes/forest.png': makePng(4, (_, row) => (row < 2 ? PAINT : CLEAR)),
    'maps/biomes/desert.png': makePng(8, (column) => (column >= 4 ? PAINT : CLEAR)),
  };

  test('images say where each lies, north up, and may overlap', async () => {
    const spawned = await sample({ spawns, files, config: MAP, seconds: 200, player: { x: 0, y: 0 } });
    const within = (isInside) => distinct(spawned.filter(isInside), 'species');
    expect(within(({ x, y }) => x < 0 && y > 0)).toEqual(['bulbasaur']);
    expect(within(({ x, y }) => x > 0 && y < 0)).toEqual(['ivysaur']);
    expect(within(({ x, y }) => x > 0 && y > 0)).toEqual(['bulbasaur', 'ivysaur']);
    expect(within(({ x, y }) => x < 0 && y < 0)).toEqual([]);
  });

  test('zones that name biomes replace the images, and add up', async () => {
    const zones = [box('a', EVERYWHERE, { biome: ['CITY'] }), box('b', [-900, -900, 900, 900], { biome: ['DESERT'] })];
    expect(await speciesOf({ spawns, files, zones, config: MAP })).toEqual(['ivysaur', 'venusaur']);
  });

  test('a zone counts only between its heights', async () => {
    const zones = [
      box('cellar', EVERYWHERE, { biome: ['CITY'] }, { maxZ: 20 }),
      box('street', EVERYWHERE, { biome: ['FOREST'] }, { minZ: 20, maxZ: 40 }),
      box('roof', EVERYWHERE, { biome: ['DESERT'] }, { minZ: 40 }),
    ];
    expect(await speciesOf({ spawns, zones })).toEqual(['bulbasaur']);
  });

  test.each([
    [['water', 0], ['ivysaur']],
    [
      ['ground', 30],
      ['bulbasaur', 'venusaur'],
    ],
    [['unknown'], ['bulbasaur', 'ivysaur', 'venusaur']],
    [['unusable'], []],
  ])('where the client finds %o, %o can spawn', async (finding, expected) => {
    const spawns = [entry(1, { biomes: ['FOREST'] }), entry(2, { biomes: ['LAKE'] }), entry(3)];
    const zones = [box('shore', EVERYWHERE, { biome: ['FOREST', 'LAKE'] })];
    expect(await speciesOf({ spawns, zones, player: { finding } })).toEqual(expected);
  });
});

describe('levels', () => {
  const spawns = [entry(1, { minLevel: 1, maxLevel: 50 })];
  const grey = (value, alpha = 255) => makePng(2, () => [value, value, value, alpha]);
  const maps = (min, max) => ({ 'maps/levels/minLevelMap.png': min, 'maps/levels/maxLevelMap.png': max });
  const levelsOf = async (options) => distinct(await sample({ spawns, config: MAP, ...options }), 'level');

  test('brightness times maxGlobalLevel gives the bounds', async () => {
    expect(await levelsOf({ files: maps(grey(51), grey(56)) })).toEqual([20, 21, 22]);
    expect(await levelsOf({ files: maps(grey(51), grey(56)), server: { maxGlobalLevel: 50 } })).toEqual([10, 11]);
  });

  test('black is level 1, and a transparent pixel sets no bound', async () => {
    expect(await levelsOf({ files: maps(grey(0), grey(0)) })).toEqual([1]);
    expect(await levelsOf({ files: maps(grey(125), grey(0, 0)) })).toEqual([49, 50]);
  });

  test('the smallest zone with a level range wins', async () => {
    const zones = [
      box('large', EVERYWHERE, { level: { min: 40, max: 40 } }),
      box('small', [-500, -500, 500, 500], { level: { min: 7, max: 7 } }),
      box('smallest, without levels', [-400, -400, 400, 400]),
    ];
    expect(await levelsOf({ zones, files: maps(grey(51), grey(56)) })).toEqual([7]);
  });
});
