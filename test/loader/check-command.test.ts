import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runCli } from '../support/cli.ts';
import { writeFolder } from '../support/folders.ts';
import { spawn } from './support.ts';

test('the shipped content is clean, and its long JSON arrives whole', () => {
  const { status, stdout } = runCli(['check', '--json']);
  const { diagnostics, content } = JSON.parse(stdout);
  expect([status, diagnostics]).toEqual([0, []]);
  expect(stdout.length).toBeGreaterThan(65_536);
  expect(Object.keys(content.maps.biomes[0])).toEqual(['biome', 'size', 'paintedShare', 'hash']);
});

test('an error in a single file shows its line with a caret, and exits 1', () => {
  const cwd = writeFolder({ 'pokemon-spawn.json': [spawn('ivysaur', { tier: 'SSS' })] });
  const { status, stdout } = runCli(['check', 'pokemon-spawn.json'], { cwd });
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /^pokemon-spawn.json:7:13: error unknown-tier: .*"SS".*\n {6}"tier": "SSS",\n {14}\^\n\n1 error,/,
  );
  const [diagnostic] = JSON.parse(runCli(['check', '--json', '.'], { cwd }).stdout).diagnostics;
  expect(Object.keys(diagnostic)).toEqual(['severity', 'code', 'file', 'line', 'column', 'message']);
});

test('without a path, it says which folder it read', () => {
  expect(runCli(['check'], { cwd: writeFolder({}) }).stdout).toMatch(/ from .*content\W*$/);
});

test('a warning exits 0', () => {
  const { status, stdout } = runCli(['check', writeFolder({ 'config.json': { battleSpeed: 1 } })]);
  expect([status, stdout]).toEqual([0, expect.stringContaining('0 errors, 1 warning.')]);
});

test('a missing path and a file of no known kind are errors', () => {
  const cwd = writeFolder({ 'pokemon-spawns.json': [] });
  const { status, stdout } = runCli(['check', 'nowhere', 'pokemon-spawns.json'], { cwd });
  expect(status).toBe(1);
  expect(stdout).toContain('nowhere:1:1: error missing-path');
  expect(stdout).toMatch(/error unknown-file: .*Did you mean "pokemon-spawn.json"/);
});

test('the manual explains every diagnostic code and config key', () => {
  const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
  const codes = read('loader/diagnostics.ts').match(/(?<=^ {2}\| ')[\w-]+/gm);
  const { config, serverConfig } = JSON.parse(runCli(['check', '--json', writeFolder({})]).stdout).content;
  const manual = read('docs/content-files.md') + read('docs/uri.md');
  const names = [...codes, ...Object.keys({ ...config, ...config.weather, ...serverConfig })];
  expect(names.filter((name) => !new RegExp(`[\`.]${name}[\`.]`).test(manual))).toEqual([]);
});
