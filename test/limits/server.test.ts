import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MAX_INPUT_LENGTH } from '../../components/dialogue.ts';
import { LIMITS } from '../../loader/limits.ts';
import { CLI } from '../support/cli.ts';
import { joinTalker } from '../support/dialogue.ts';
import { writeFolder } from '../support/folders.ts';
import { npc, startUri } from '../support/uri.ts';
import { entry, startWorld } from '../support/world.ts';
import { lyingPng, runInSmallHeap } from './support.ts';

test('in a small heap, the server runs on what is left of oversized content', () => {
  const folder = writeFolder({
    'pokemon-spawn.json': [entry()],
    'zones.json': '['.repeat(LIMITS.tokens + 1),
    'maps/biomes/CITY.png': lyingPng([2], 2 ** 26, { interlace: 1 }),
    'maps/biomes/LAKE.png': lyingPng([100_000], 0),
  });
  const { stdout, stderr } = runInSmallHeap(CLI, ['sim', folder, '--players', '2', '--minutes', '0.2']);
  for (const code of ['too-large', 'not-png', 'map-too-large']) expect(stderr).toContain(code);
  expect(stdout).toContain('bulbasaur');
});

test('a file that outgrows a limit keeps its last good version', async () => {
  const world = await startUri(npc());
  writeFileSync(join(world.content, 'town.uri'), '\n'.repeat(LIMITS.lines + 1));
  world.command('reloadContent');
  await world.advance(2000);
  expect(world.host.logs.map(({ text }) => text).join('\n')).toMatch(/town.uri:1:1: error too-large/);
  expect(world.host.callExport('tallgrass', 'getStats').components.Npc).toBe(1);
});

test('wild Pokémon leave room for players, and a full world refuses an entity and recovers', async () => {
  const world = await startWorld({ server: { spawnWildGlobalMaxCount: 1_000_000 } });
  const call = (name, ...args) => world.host.callExport('tallgrass', name, ...args);
  const fillTo = (total) => Array.from({ length: total - call('getStats').entities }, () => call('spawnEntity', {}));
  const made = fillTo(65_536 - 4096);
  const { player } = world.surveyor();
  await world.advance(5000);
  expect(call('getPlayerEntity', player.id)).toBeGreaterThan(0);
  expect(world.spawned).toEqual([]);
  expect(call('getSpawnStats').refusals.globalCount).toBeGreaterThan(0);

  made.push(...fillTo(65_535));
  world.expectedFailures.push(/The world is full/);
  expect(() => call('spawnEntity', {})).toThrow();
  expect(world.host.logs.map(({ text }) => text).join('\n')).toContain(
    'The world is full at 65535 entities. Destroy some',
  );

  expect(made.slice(0, 5000).every((entity) => call('despawnEntity', entity))).toBe(true);
  // Slots are free again from the next tick.
  await world.advance(50);
  world.surveyor({ x: 1050 });
  await world.advance(5000);
  expect(world.spawned.length).toBeGreaterThan(0);
});

test('an answer past the length of an input is refused, and the question stays', async () => {
  const world = await startUri(npc({ interaction: 'input said "Well?";\nserverLog $said' }));
  const { talk, answer } = await joinTalker(world);
  const question = await talk();
  expect(await answer('a'.repeat(MAX_INPUT_LENGTH + 1))).toEqual(question);
  await answer('b'.repeat(MAX_INPUT_LENGTH));
  expect(world.logged()).toEqual(['b'.repeat(MAX_INPUT_LENGTH)]);
});
