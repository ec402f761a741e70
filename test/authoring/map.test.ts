import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { runCli } from '../support/cli.ts';
import { makePng, writeFolder } from '../support/folders.ts';
import { npc } from '../support/uri.ts';

function readPicture(file: string) {
  const { width, height, data } = PNG.sync.read(readFileSync(file));
  const at = (x: number, y: number) => [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)];
  return { width, height, at };
}

/** Two metres a pixel across and four down at 512, with a forest in the north-west quarter. */
const forest = (more = {}) =>
  writeFolder({
    'config.json': { map: { minX: 0, maxX: 1024, minY: 0, maxY: 2048 } },
    'biome.json': [{ id: 1, name: 'FOREST' }],
    'maps/biomes/FOREST.png': makePng(8, (column, row) => [0, 0, 0, column < 4 && row < 4 ? 255 : 0]),
    'zones.json': [
      {
        name: 'Cañada 森',
        points: [
          [620, 248],
          [900, 248],
          [900, 648],
        ],
      },
    ],
    'town.uri': npc({ at: '250 448 31 0' }),
    ...more,
  });

test('the template is square, and lines up with the biomes, zones and NPCs over the configured bounds', () => {
  const cwd = forest();
  expect(runCli(['map', '.', '--size', '512'], { cwd })).toMatchObject({ status: 0, stderr: '' });
  const { width, height, at } = readPicture(join(cwd, 'satellite.png'));
  expect([width, height]).toEqual([512, 512]);
  const [red, green] = at(255, 255);
  expect(green - red).toBeGreaterThan(20);
  const bare = at(430, 130);
  expect([at(256, 255), at(255, 256)]).toEqual([bare, bare]);
  expect(at(125, 400)).toEqual([214, 100, 0]);
  expect(at(375, 450)).toEqual([96, 52, 160]);
  // The grid line of x 600.
  expect(at(300, 130)[0]).toBeLessThan(bare[0] - 30);
});

test('content without maps gets the shipped island', () => {
  const cwd = writeFolder({ 'town.uri': npc() });
  runCli(['map', '.', '--size', '256', '--out', 'art/island.png'], { cwd });
  const { at } = readPicture(join(cwd, 'art/island.png'));
  const [sea, land] = [at(245, 240), at(150, 105)];
  expect([sea[2] > sea[0] + 30, land[2] < land[1]]).toEqual([true, true]);
});

test('the loader passes over it even among the biome maps, and a name that it would read is refused', () => {
  const folder = forest();
  const cwd = join(folder, 'maps/biomes');
  const before = runCli(['check', folder]).stdout;
  expect(runCli(['map', folder, '--size', '256'], { cwd }).status).toBe(0);
  expect(runCli(['check', folder]).stdout).toBe(before);
  expect(runCli(['map', folder, '--out', 'FOREST.png', '--force'], { cwd }).stderr).toContain('would be read as a map');
});

test('a file is replaced only when asked', () => {
  const cwd = forest({ 'satellite.png': 'mine' });
  expect(runCli(['map', '.'], { cwd })).toMatchObject({ status: 1, stderr: expect.stringContaining('--force') });
  expect(readFileSync(join(cwd, 'satellite.png'), 'utf8')).toBe('mine');
  runCli(['map', '.', '--size', '256', '--force'], { cwd });
  expect(readPicture(join(cwd, 'satellite.png')).width).toBe(256);
});

test.each([
  [['nowhere'], 'nowhere is not a folder'],
  [['.', '--out', 'map.jpg'], 'must name a .png file'],
  [['.', '--size', '10'], 'from 256 to 4096'],
])('map %j says what is wrong and writes nothing', (args, message) => {
  const cwd = forest();
  expect(runCli(['map', ...args], { cwd })).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  expect(existsSync(join(cwd, 'satellite.png'))).toBe(false);
});
