import { mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { texts } from '../support/browser.ts';
import { makePng } from '../support/folders.ts';
import { npc } from '../support/uri.ts';
import { ada, clickMap, mapTexts, openInspector, pause } from './inspector-support.ts';
import { choose, eventually, nuiHasKeys, runCommand } from './playground-support.ts';

async function talk({ page, hud }) {
  await eventually(async () => {
    if ((await hud('.dialogue-text')).length === 0) await page.keyboard.press('e');
    await page.waitForTimeout(400);
    return hud('.dialogue-text');
  }).toHaveLength(1);
  const [line] = await hud('.dialogue-text');
  await nuiHasKeys(page);
  await page.keyboard.press('Escape');
  await nuiHasKeys(page, false);
  return line;
}

it('says the saved line with the world still running, and keeps it through a broken save', async () => {
  const playground = await openInspector({ 'town.uri': ada('tell Hello') });
  const { page, hud, folder, save, text, tick } = playground;
  await runCommand(page, 'spawnPokemon sproutling 42 -420 1130');
  expect(await talk(playground)).toBe('Hello');
  const before = await tick();

  // As editors do that write a temporary file and rename it.
  save('town.uri.tmp', ada('tell Howdy'));
  renameSync(join(folder, 'town.uri.tmp'), join(folder, 'town.uri'));
  await eventually(() => text('.log')).toContain('Content reloaded.');
  expect(await talk(playground)).toBe('Howdy');
  expect(await tick()).toBeGreaterThan(before);
  expect(await hud('.pokemon-level')).toEqual(['42']);

  save('town.uri', ada('tel "<b>Oops</b>"'));
  await eventually(() => text('.problems summary')).toContain('The last good version of town.uri runs.');
  expect(await text('.problem p')).toMatch(/^town\.uri:7:5: error unknown-action: .*tell/);
  expect(await text('.problem pre')).toBe('      tel "<b>Oops</b>"\n      ^');
  expect(await text('.log')).not.toMatch(/\^\d/);
  expect(await talk(playground)).toBe('Howdy');
  await page.reload();
  await eventually(() => text('.problem p')).toContain('town.uri:7:5');

  save('town.uri', ada('tell Mended'));
  await eventually(() => texts(page, '.problems')).toEqual([]);
}, 90_000);

it('follows new, changed and deleted files on the map while paused, and stays paused', async () => {
  const playground = await openInspector();
  const { page, folder, save, text, tick } = playground;
  await choose(page, 'Biomes');
  await pause(playground);

  mkdirSync(join(folder, 'people'));
  save('people/bo.uri', npc({ name: 'bo', at: '-440 1135 80 0' }));
  const points = [
    [-425, 1125],
    [-415, 1125],
    [-415, 1135],
  ];
  save('zones.json', [{ name: 'Pond', points }]);
  save('biome.json', [
    { id: 1, name: 'MEADOW' },
    { id: 2, name: 'MOOR' },
  ]);
  save(
    'maps/biomes/MOOR.png',
    makePng(8, () => [9, 9, 9, 255]),
  );
  await eventually(() => mapTexts(page)).toEqual(expect.arrayContaining(['bo', 'Pond', 'MEADOW + MOOR']));
  await clickMap(page, -10, 5);
  await eventually(() => text('.details h3')).toBe('bo');

  rmSync(join(folder, 'people'), { recursive: true });
  await eventually(() => text('.details')).toContain('That entity is gone');
  expect(await mapTexts(page)).not.toContain('bo');
  const stood = await pause(playground);
  await page.waitForTimeout(500);
  expect(await tick()).toBe(stood);

  // The player comes to stand at the height of what the content places.
  save('town.uri', npc({ at: '-440 1135 80 0' }));
  await choose(page, 'Run');
  await clickMap(page, 0, 0);
  await eventually(() => texts(page, '[data-name="Position"] p')).toContain('z 80');
}, 90_000);

it('shows the errors that the content starts with, and survives a restart', async () => {
  const { page, save, text } = await openInspector({ 'town.uri': ada('tel Hello') });
  await eventually(() => text('.problems summary')).toContain('There is no good version of town.uri');
  await runCommand(page, 'stop tallgrass');
  await eventually(() => text('.details')).toContain('Waiting for the resource');
  save('town.uri', ada('tell Hello'));
  await runCommand(page, 'ensure tallgrass');
  await eventually(() => texts(page, '.problems')).toEqual([]);
  await clickMap(page, 2, 0);
  await eventually(() => text('.tree code')).toContain('tell Hello');
}, 90_000);
