import { spawn } from 'node:child_process';
import { onTestFinished } from 'vitest';
import { CLI } from '../support/cli.ts';
import { makePng, writeFolder } from '../support/folders.ts';

const square = (x: number, y: number, half: number) =>
  [-1, 1].flatMap((side) => [side, -side].map((end) => ({ x: x + side * half, y: y + end * half })));

/** One meadow with one species, and one zone around the playground's start. */
export function meadow({ label = 'Sproutling', zone = 'Old Orchard', spawns = true } = {}): string {
  return writeFolder({
    'pokemon.json': [{ id: 1, name: 'sproutling', label, types: ['grass'] }],
    'pokemon-spawn.json': [
      {
        id: 1,
        name: 'sproutling',
        minLevel: 7,
        maxLevel: 7,
        tier: 'B',
        biomes: ['MEADOW'],
        climates: ['X'],
        schedule: 'X',
      },
    ],
    'biome.json': [{ id: 1, name: 'MEADOW' }],
    'zones.json': [{ name: zone, points: square(-430, 1130, 200) }],
    'maps/biomes/MEADOW.png': makePng(64, () => [80, 180, 80, 255]),
    'onlyserverconfig.json': { spawnWildGlobalMaxCount: spawns ? 1 : 0 },
  });
}

/** Runs the built `tallgrass play` until the test ends. */
export function play(...args: string[]): Promise<{ url: string; output: string }> {
  const child = spawn(process.execPath, [CLI, 'play', '--no-open', '--port', '0', '--bots', '2', ...args]);
  onTestFinished(() => void child.kill());
  let output = '';
  return new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => {
        output += text;
        const url = /http:\/\/\S+/.exec(output)?.[0];
        if (url) resolve({ url, output });
      });
    child.on('close', () => reject(new Error(output)));
  });
}
