import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from '../support/cli.ts';
import { writeFolder } from '../support/folders.ts';

const digest = (text) => createHash('sha256').update(text).digest('hex');

test('an upgrade replaces our files, and keeps all that is the owner’s', () => {
  const resources = writeFolder({ 'neighbour.txt': 'next door' });
  const at = (path) => join(resources, 'tallgrass', path);
  const read = (path) => readFileSync(at(path), 'utf8');
  expect(runCli(['install', resources]).stdout).toContain('ensure tallgrass');
  expect(['package.json', 'import.lua', 'content/config.json'].map((path) => existsSync(at(path)))).toEqual([
    false,
    true,
    true,
  ]);
  const [server, manifest] = [read('dist/server.js'), read('fxmanifest.lua')];

  // As an older version would have left it, and then its owner.
  const record = JSON.parse(read('.installed-files.json'));
  for (const path of ['dist/server.js', 'dist/gone.js', 'dist/edited.js']) {
    writeFileSync(at(path), 'old');
    record[path] = digest('old');
  }
  writeFileSync(at('.installed-files.json'), JSON.stringify({ ...record, '../neighbour.txt': digest('next door') }));
  const owned = ['content/config.json', 'content/mine.uri', 'dist/mine.txt', 'dist/edited.js', 'notes.txt'];
  for (const path of [...owned, 'fxmanifest.lua']) writeFileSync(at(path), 'mine');
  rmSync(at('content/npcs'), { recursive: true });

  expect(runCli(['install', resources])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('fxmanifest.lua.bak'),
  });
  expect([read('dist/server.js') === server, read('fxmanifest.lua')]).toEqual([true, manifest]);
  for (const path of [...owned, 'fxmanifest.lua.bak']) expect(read(path)).toBe('mine');
  expect(['dist/gone.js', 'content/npcs', '../neighbour.txt'].map((path) => existsSync(at(path)))).toEqual([
    false,
    false,
    true,
  ]);
});

test('a resource that came from the zip is upgraded', () => {
  const resources = writeFolder({
    'tallgrass/fxmanifest.lua': "name 'tallgrass'",
    'tallgrass/dist/server.js': 'old',
    'tallgrass/content/zones.json': [],
  });
  expect(runCli(['install', resources]).status).toBe(0);
  expect(readFileSync(join(resources, 'tallgrass/dist/server.js'), 'utf8')).not.toBe('old');
  expect(readdirSync(join(resources, 'tallgrass/content'))).toEqual(['zones.json']);
});

test('install says when it had to make the folder, whose name may be a slip', () => {
  const { status, stdout } = runCli(['install', 'resorces'], { cwd: writeFolder({}) });
  expect([status, stdout]).toEqual([0, expect.stringContaining('There was no folder resorces')]);
});

test.each([
  [{ 'tallgrass/fxmanifest.lua': "name 'lawn'" }, '.', /something other than Tallgrass/],
  [{ 'tallgrass/package.json': {} }, '.', /is a clone/],
  [{ 'server.cfg': '' }, 'server.cfg', /is not a folder/],
  [{ 'server.cfg': '', 'resources/notes.txt': '' }, '.', /Install in resources/],
  [{}, 'no/such/resources', /is not a folder/],
])('install leaves %j alone', (files, target, error) => {
  const cwd = writeFolder(files);
  const before = readdirSync(cwd, { recursive: true });
  expect(runCli(['install', target], { cwd })).toMatchObject({ status: 1, stderr: expect.stringMatching(error) });
  expect(readdirSync(cwd, { recursive: true })).toEqual(before);
});
