import { expect, it } from 'vitest';
import { click, texts } from '../support/browser.ts';
import { runCli } from '../support/cli.ts';
import { ada, clickMap, mapTexts, openInspector, pause } from './inspector-support.ts';
import { choose, eventually, nuiHasKeys, runCommand, set } from './playground-support.ts';

const NAMES = ['sproutling', 'mr-mime', 'owlet'];
const SPECIES = {
  'pokemon.json': NAMES.map((name, index) => ({ id: index + 1, name, types: ['grass'] })),
  'pokemon-spawn.json': NAMES.map((name, index) => ({
    ...{ id: index + 1, name, minLevel: 5, maxLevel: 9, tier: 'B', biomes: ['MEADOW'], climates: ['X'] },
    ...{ schedule: name === 'owlet' ? 'N' : 'X', weight: index === 0 ? 3 : 1 },
  })),
};

async function type(page, selector: string, text: string) {
  await click(page, selector, { clickCount: 3 });
  await page.keyboard.insertText(text);
}

it('gives the odds at a point, follows the hour, and filters them', async () => {
  const { page, text } = await openInspector(SPECIES);
  await clickMap(page, 10, -5);
  await eventually(() => text('.eligible tr')).toBe('sproutlingtier Blevel 5–975.0%|mr-mimetier Blevel 5–925.0%');
  expect(await text('.excluded li')).toMatch(/^owletschedule: /);
  await type(page, '.filter', 'Mr. Mime');
  await eventually(() => text('.eligible th, .excluded li')).toBe('mr-mime');
  await runCommand(page, 'setTime 23:00');
  await eventually(() => text('.eligible tr')).toContain('20.0%');
}, 60_000);

it('shows live components, and the line at which a tree stands', async () => {
  const story = 'BEHAVIOURTREE\nname story\ninteraction\n    tell Once\n    tell Twice\n';
  const pet = 'POKEMON\nid pip\nname sproutling\nnick Pip\nposition -440 1130 31 0\n';
  const town = ada('tell Hello\ndo story\ntell Bye', { behaviour: 'serverLog {1 + 2 * 3}' }) + story;
  const { page, hud, text } = await openInspector({ 'town.uri': town, 'pet.uri': pet });
  const current = () => text('.tree [aria-current] code');
  await clickMap(page, 2, 0);
  await eventually(current).toBe('serverLog {1 + (2 * 3)}');
  await eventually(() => hud('.prompt')).toHaveLength(1);
  await page.keyboard.press('e');
  await eventually(current).toMatch(/^tell Hello/);
  expect(await texts(page, '.component h4')).toEqual(expect.arrayContaining(['Npc', 'Position', 'Engaged']));
  await nuiHasKeys(page);
  await page.keyboard.press('Enter');
  await eventually(current).toMatch(/^do story.*\|tell Once/);
  await page.keyboard.press('Escape');
  await nuiHasKeys(page, false);
  await eventually(() => texts(page, '.component h4')).not.toContain('Engaged');

  await clickMap(page, -10, 0);
  await eventually(() => text('.details h3')).toBe('Pip');
  await clickMap(page, 0, 0);
  await eventually(() => text('.details h3')).toBe('Alex');
  await runCommand(page, 'spawnPokemon sproutling 42 -420 1135');
  await eventually(async () => {
    await clickMap(page, 10, 5);
    await page.waitForTimeout(300);
    return texts(page, '[data-name="Pokemon"] p');
  }).toContain('level 42');
  await runCommand(page, 'despawnPokemon all');
  await eventually(() => text('.details')).toContain('That entity is gone');
}, 60_000);

it('steps a tick at a time, and lists systems, refusals and blocked chunks', async () => {
  const server = { spawnWildAreaMaxCount: 1, spawnWildAreaRadius: 1, spawnRandomPeriod: 0.02, spawnChunkSize: 500 };
  const playground = await openInspector({ 'onlyserverconfig.json': server });
  const { page, text, tick } = playground;
  await choose(page, 'Refusals');
  await eventually(() => text('.blocked')).toMatch(/now: [1-9]/);
  await eventually(() => text('.refusals')).toMatch(/The chunk filled up and is restingspawnSaturedChunkTime[1-9]/);

  const stood = await pause(playground);
  await choose(page, 'Systems');
  await eventually(() => texts(page, '.system')).toEqual(expect.arrayContaining(['timers', 'fill-chunks']));
  await page.evaluate(() => document.querySelector('[value="Reset"]').scrollIntoView());
  await choose(page, 'Reset');
  for (let step = 0; step < 3; step++) await choose(page, 'Step');
  await eventually(tick).toBe(stood + 3);
  expect((await texts(page, '.systems tr')).find((row) => row.startsWith('timers'))).toMatch(/kernel3\d\.\d{3}/);

  expect(await mapTexts(page)).not.toContain('1 and up');
  await choose(page, 'Levels');
  await eventually(() => mapTexts(page)).toContain('1 and up');
  await page.mouse.move(780, 300);
  await page.mouse.wheel(0, 1900);
  await choose(page, 'Blocked');
  await eventually(() => mapTexts(page)).toEqual(expect.arrayContaining(['Blocked', 'Old Orchard']));
  await choose(page, 'Zones');
  await eventually(() => mapTexts(page)).not.toContain('Old Orchard');
}, 60_000);

it('draws a zone whose copied JSON passes the check and takes effect', async () => {
  const { page, hud, folder, save, text } = await openInspector();
  await choose(page, 'Zone');
  for (const east of [-10, 0, 10]) await clickMap(page, east, -5);
  await eventually(() => text('.zone-fault')).toContain('one line');
  await clickMap(page, 0, 10);
  await type(page, '[name="name"]', 'Old Orchard');
  await eventually(() => text('.zone-fault')).toContain('that name already');
  await type(page, '[name="name"]', 'The "Dell"');
  await type(page, '[name="minLevel"]', '20');
  await eventually(() => text('.zone-fault')).toContain('both levels');
  await type(page, '[name="maxLevel"]', '30');
  await set(page, '[name="biome"]', 'MEADOW');
  await eventually(() => text('.zone-json')).toContain('MEADOW');
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await choose(page, 'Copy');
  await eventually(() => text('[value="Copy"]')).toBe('Copied');

  save('zones.json', `[${await page.evaluate(() => navigator.clipboard.readText())}]`);
  const { diagnostics, content } = JSON.parse(runCli(['check', folder, '--json']).stdout);
  expect(diagnostics.filter(({ file }) => file.endsWith('zones.json'))).toEqual([]);
  expect(content.zones[0].utilities).toEqual({ biome: ['MEADOW'], level: { min: 20, max: 30 } });
  await eventually(() => hud('.place')).toEqual(['The "Dell"']);
}, 60_000);
