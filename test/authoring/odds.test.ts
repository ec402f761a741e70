import { expect, test } from 'vitest';
import { UNLIMITED } from '../spawning/support.ts';
import { addon } from '../support/addon.ts';
import { runCli } from '../support/cli.ts';
import { makePng, writeFolder } from '../support/folders.ts';
import { box, entry, startWorld } from '../support/world.ts';

const zones = [box('wood', [-2000, -2000, 2000, 2000], { biome: ['FOREST'], level: { min: 4, max: 8 } })];
const spawns = [
  entry(1, { weight: 3 }),
  entry(2, { biomes: ['FOREST'] }),
  entry(3, { tier: 'C', climates: ['RAIN'] }),
  entry(4, { tier: 'S', schedule: 'N' }),
  entry(5, { biomes: ['DESERT'], minLevel: 30, maxLevel: 40, climates: ['SNOW'], schedule: 'D' }),
];
const folder = (more = {}) => writeFolder({ 'pokemon-spawn.json': spawns, 'zones.json': zones, ...more });
const json = (...args) => JSON.parse(runCli([...args, '--json']).stdout);
const SKY = ['--at=0,0', '--weather', 'RAIN', '--time', '23:00'];

test('the chances are exact, and an excluded species has every reason', () => {
  const { biomes, level, eligible, excluded } = json('odds', folder(), ...SKY);
  expect([biomes, level]).toEqual([['FOREST'], { min: 4, max: 8 }]);
  expect(eligible[0]).toEqual({
    name: 'bulbasaur',
    tier: 'E',
    chance: expect.closeTo(22.5 / 42, 10),
    minLevel: 5,
    maxLevel: 8,
  });
  expect(eligible.map(({ chance }) => chance * 42)).toEqual(
    [22.5, 10, 7.5, 2].map((share) => expect.closeTo(share, 10)),
  );
  expect(excluded.map(({ name, reasons }) => [name, reasons.map((reason) => reason.split(':')[0])])).toEqual([
    ['charmeleon', ['biome', 'level', 'climate', 'schedule']],
  ]);
});

test('they match the frequencies of a long run', () => {
  const content = folder({ 'onlyserverconfig.json': { ...UNLIMITED, spawnMinTime: 0, despawnRandomProb: 1 } });
  const { eligible } = json('odds', content, ...SKY);
  const { stdout } = runCli(['sim', content, ...SKY, '--players', '10', '--minutes', '10', '--speed', '0', '--json']);
  const seen = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).species)
    .filter(Boolean);
  const counts = eligible.map(({ name }) => seen.filter((species) => species === name).length);
  expect(counts.reduce((a, b) => a + b)).toBe(seen.length);
  expect(seen.length).toBeGreaterThan(5000);
  // The 1% point of chi-square for three degrees of freedom.
  expect(
    eligible.reduce(
      (sum, { chance }, index) => sum + (counts[index] - chance * seen.length) ** 2 / (chance * seen.length),
      0,
    ),
  ).toBeLessThan(11.34);
});

test('--species says where and when, and its example point bears it out', () => {
  const { places, climates } = json('odds', '--species', 'Mr. Mime');
  const { x, y } = places[0].example;
  const weather = climates[0] === 'X' ? 'CLEAR' : climates[0];
  expect(json('odds', `--at=${x},${y}`, '--weather', weather, '--species', 'mr-mime').eligible).toMatchObject([
    { name: 'mr-mime' },
  ]);
  expect(runCli(['odds', '--species', 'pikachoo'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('pikachu'),
  });
});

test('check warns of a species with no place, and of biomes with no place or no species', () => {
  const biomes = ['FOREST', 'DESERT', 'MOON'].map((name, id) => ({ id, name }));
  const content = folder({
    'biome.json': biomes,
    'pokemon-spawn.json': [spawns[1], spawns[4], entry(3, { biomes: ['FOREST'], minLevel: 50, maxLevel: 60 })],
    'maps/biomes/moon.png': makePng(4, (column) => [9, 9, 9, column ? 0 : 255]),
  });
  expect(json('check', content).diagnostics.map(({ code, message }) => `${code} ${message}`)).toEqual([
    expect.stringMatching(/^biome-unpainted DESERT/),
    expect.stringMatching(/^biome-empty Nothing lives in MOON/),
    expect.stringMatching(/^spawns-nowhere charmeleon.*No map or zone has DESERT/),
    expect.stringMatching(/^spawns-nowhere venusaur.*levels 50–60; they range over 4–8/),
  ]);
  expect(json('check').diagnostics).toEqual([]);
});

test("/checkspawn answers in game, with addons' rules", async () => {
  const rule = addon({
    server:
      "exports.default = { name: 'ban', spawnRules: [{ name: 'no ivy', allows: (_, { name }) => name !== 'ivysaur' }] }",
  });
  const { host, surveyor, advance } = await startWorld({ spawns, zones, resources: { ban: rule } });
  const { player } = surveyor();
  const chat = [];
  player.onNet('chat:addMessage', ({ args }) => chat.push(args[1]));
  host.addAce(`player.${player.id}`, 'command.checkspawn');
  await advance(1000);
  for (const line of ['checkspawn', 'checkspawn ivysaur']) player.command(line);
  await advance(200);
  expect(chat).toEqual(
    expect.arrayContaining([
      'FOREST, levels 4–8, CLEAR, day.',
      'bulbasaur 100.0% (E, 5–8)',
      'Excluded by climate: venusaur',
      'rule: "no ivy" excludes it',
    ]),
  );
});

test('odds refuses a single file, which has no maps', () => {
  const { status, stderr } = runCli(['odds', `${folder({})}/pokemon-spawn.json`, '--at=0,0']);
  expect([status, stderr]).toEqual([1, expect.stringContaining('is not a folder')]);
});
