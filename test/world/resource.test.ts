import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { createHost } from '../../sim/host/index.ts';
import { PACKAGE_ROOT } from '../../sim/paths.ts';
import { node22Path } from '../runtimes/index.ts';
import { CLI, runCli } from '../support/cli.ts';
import { entry, startWorld } from '../support/world.ts';

const read = (path) => readFileSync(join(PACKAGE_ROOT, path));

test('the release zip has no package.json, and runs with nothing but "ensure"', async () => {
  const zipped = Object.entries(unzipSync(read('release/tallgrass.zip')));
  const files = Object.fromEntries(zipped.map(([path, bytes]) => [path.replace(/^tallgrass\//, ''), bytes]));
  expect(Object.keys(files).filter((path) => path.endsWith('package.json'))).toEqual([]);
  expect(Buffer.from(files['dist/THIRD-PARTY.md']).toString()).toMatch(/## bitecs[\s\S]*## preact[\s\S]*## rxjs/);
  const host = await createHost({ resources: { tallgrass: { files } }, convars: { tallgrass_seed: 1 } });
  const { client } = host.join({ position: { x: -430, y: 1130, z: 1 } });
  await host.advance(4000);
  expect(client.peds).not.toEqual([]);
  expect(client.nui('tallgrass').readFile('content/onlyserverconfig.json')).toBeUndefined();
  expect([host.errors, host.logs.filter(({ text }) => /\^[13]/.test(text))]).toEqual([[], []]);
  host.close();
});

test('started unbuilt, it says how to build it', async () => {
  const files = Object.fromEntries(['fxmanifest.lua', 'fivem/unbuilt.lua'].map((path) => [path, read(path)]));
  const host = await createHost({ resources: { tallgrass: { files } } });
  expect(host.logs.map(({ text }) => text).join()).toContain('Run "npm run build"');
  host.close();
});

test('a bad entry is named in the console, and the rest spawns', async () => {
  const { host, surveyor, advance, spawned } = await startWorld({
    spawns: [entry(1, { biomes: ['FORST'] }), entry(2)],
  });
  surveyor();
  await advance(3000);
  expect(host.logs.map(({ text }) => text).join()).toMatch(/pokemon-spawn.json:\d+:\d+: error unknown-biome.*FOREST/);
  expect(spawned[0].species).toBe('ivysaur');
});

test('on Node 22, as in FXServer, the server bundle gives the same run', () => {
  const args = ['sim', '--players', '12', '--minutes', '6', '--json'];
  const run = (...more) => spawnSync(node22Path(), more, { encoding: 'utf8' });
  // The last digits of a sine differ between versions of V8.
  const rounded = (text) => text.replace(/(\.\d{4})\d+/g, '$1');
  expect(run('--version').stdout).toMatch(/^v22\./);
  const { status, stdout } = run(CLI, ...args);
  expect(status).toBe(0);
  expect(stdout).toContain('"despawn"');
  expect(rounded(stdout)).toBe(rounded(runCli(args).stdout));
});
