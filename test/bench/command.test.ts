import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from '../support/cli.ts';
import { writeFolder } from '../support/folders.ts';

function bench(args, files = {}) {
  const cwd = writeFolder(files);
  return { ...runCli(['bench', ...args], { cwd }), read: (file) => readFileSync(join(cwd, file), 'utf8') };
}

test('a full server holds its population, within the budgets for natives, traffic and memory', {
  timeout: 400_000,
}, () => {
  const { stdout, stderr, status, read } = bench(['--scenario', 'full', '--json']);
  expect(status, stderr).toBe(0);
  const [full] = JSON.parse(stdout).scenarios;
  expect(full).toMatchObject({ name: 'full', players: 2048, npcs: 500, zones: 200 });
  expect(full.wild).toBeGreaterThan(2900);
  expect(full.nativesPerTick / full.players).toBeLessThanOrEqual(0.4);
  expect(full.bytesPerPlayerSecond + full.bagBytesPerPlayerSecond).toBeLessThanOrEqual(150);
  expect(full.memoryMb).toBeLessThan(64);
  expect(Math.min(full.nativesPerTick, full.bytesPerPlayerSecond, full.baseline.bytesPerPlayerSecond)).toBeGreaterThan(
    0,
  );
  expect(Object.keys(full.tickMs)).toEqual(['mean', 'p99', 'max']);
  expect(full.systems.map(({ name }) => name)).toContain('replicate');
  expect(read('tallgrass-bench.svg')).toMatch(/^<svg.*full: 2,048 players/s);
});

test('an idle server sends nothing, and a run is compared with one that PowerShell saved', () => {
  const [idle] = JSON.parse(bench(['--scenario', 'idle', '--json']).stdout).scenarios;
  expect([idle.players, idle.eventsPerTick]).toEqual([0, 0]);
  expect(idle.nativesPerTick).toBeLessThan(2);
  const saved = Buffer.from(`\ufeff${JSON.stringify({ scenarios: [{ ...idle, npcs: 250 }] })}\r\n`, 'utf16le');
  const { stdout } = bench(['--scenario', 'idle', '--compare', 'before.json'], { 'before.json': saved });
  expect(stdout).toMatch(/NPCs +500 \(\+100%\)/);
});

test('a file that is no saved run is refused before any time is spent', () => {
  const { status, stderr } = bench(['--compare', 'notes.json'], { 'notes.json': '{"a":1}' });
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^error: notes.json is not a saved run.*--json > notes.json/),
  ]);
});
