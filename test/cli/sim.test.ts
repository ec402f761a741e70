import { expect, test } from 'vitest';
import { runCli } from '../support/cli.ts';
import { writeFolder } from '../support/folders.ts';
import { distance, entry } from '../support/world.ts';

const sim = (line, dir = []) => runCli(['sim', ...dir, ...line.split(' ')]);
const eventsOf = ({ stdout }) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test('the same seed gives the same output, and another seed another', () => {
  const [first, again, other] = [7, 7, 8].map((seed) => sim(`--players 8 --minutes 7 --seed ${seed} --json`));
  expect(first).toMatchObject({ status: 0, stdout: again.stdout });
  expect(other.stdout).not.toBe(first.stdout);
  const shapes = new Set(eventsOf(first).map((event) => Object.keys(event).join()));
  expect([...shapes]).toEqual(['t,event,id,species,tier,level,x,y,cause', 't,event,id,reason']);
});

test('--at, --speed, --weather and --time hold for the whole run', () => {
  const folder = writeFolder({
    'pokemon-spawn.json': [
      entry(1, { climates: ['SNOW'], schedule: 'N' }),
      entry(2, { schedule: 'D' }),
      entry(3, { climates: ['RAIN'] }),
    ],
    'config.json': { weather: { weatherSet: ['RAIN'], changePeriod: 1 } },
  });
  const events = eventsOf(
    sim('--players 1 --minutes 30 --at=-500,700 --speed 0 --weather snow --time 05:50 --json', [folder]),
  );
  const spawns = events.filter(({ event }) => event === 'spawn');
  expect(spawns.at(-1).t).toBeGreaterThan(600);
  expect(new Set(spawns.map(({ species }) => species))).toEqual(new Set(['bulbasaur']));
  expect(spawns.filter((spawn) => distance(spawn, { x: -500, y: 700 }) > 300)).toEqual([]);
});

test('the summary counts by species, tier and reason', () => {
  const { stdout } = sim('--players 4 --minutes 7 --speed 20', [writeFolder({ 'pokemon-spawn.json': [entry()] })]);
  expect(stdout).toMatch(/by species\n +bulbasaur +\d+ +100.0%[\s\S]*by tier\n +E +\d+[\s\S]*by reason\n +far +\d+/);
});

test.each([
  ['--at=12', 'X,Y'],
  ['--weather SUNNY', 'one of CLEAR'],
  ['--time 24:00', '00:00 to 23:59'],
  ['--players 1.5', 'whole number from 0 to 2048'],
  ['no-such-folder', 'no-such-folder'],
])('%s is refused', (line, hint) => {
  expect(sim(line)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(hint) });
});

test('2,048 players reach the global cap in ten minutes and never pass it, and no id is used twice', () => {
  const events = eventsOf(sim('--players 2048 --minutes 10 --json'));
  let [alive, peak] = [0, 0];
  for (const { event } of events) {
    alive += event === 'spawn' ? 1 : -1;
    peak = Math.max(peak, alive);
  }
  expect(peak).toBe(3000);
  const ids = events.filter(({ event }) => event === 'spawn').map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
}, 300_000);
