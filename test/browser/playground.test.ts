import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { click, texts } from '../support/browser.ts';
import { eventually, openPlayground, position, runCommand, set } from './playground-support.ts';
import { meadow } from './support.ts';

/** The brightness of the ground in the map's corner. */
const brightness = (page: Page) =>
  page.evaluate(() => {
    const [red, green, blue] = document.querySelector('canvas.map').getContext('2d').getImageData(5, 5, 1, 1).data;
    return red + green + blue;
  });

it('steers by keyboard and teleports by double-click, with the real NUI following', async () => {
  const { page, hud } = await openPlayground();
  expect(await position(page)).toEqual({ x: -430, y: 1130 });
  await page.keyboard.down('KeyW');
  await eventually(async () => (await position(page)).y).toBeGreaterThan(1133);
  await page.keyboard.up('KeyW');
  expect((await position(page)).x).toBe(-430);
  await page.keyboard.down('ArrowLeft');
  await eventually(async () => (await position(page)).x).toBeLessThan(-433);
  await page.keyboard.up('ArrowLeft');

  await click(page, '.overview', { clickCount: 2 });
  await eventually(() => hud('.place')).toEqual(['Meadow']);
});

it('sets the weather, the hour and the speed', async () => {
  const { page, hud } = await openPlayground();
  const atNoon = await brightness(page);
  await set(page, '.hour', '23');
  await eventually(async () => (await hud('.time'))[0]).toMatch(/^23:0/);
  await eventually(() => brightness(page)).toBeLessThan(atNoon * 0.75);
  await set(page, 'select.weather', 'THUNDER');
  await eventually(() => hud('.weather')).toEqual(['Thunder']);

  // At normal speed these twenty game minutes would outlast the wait.
  await click(page, '.speeds [value="16"]');
  await eventually(async () => (await hud('.time'))[0]).toMatch(/^23:[2-5]/);
  await click(page, '.speeds [value="0"]');
  await eventually(() => texts(page, '.speeds [aria-pressed="true"]')).toEqual(['Pause']);
});

it('runs console commands, shows their output as text, and survives a restart', async () => {
  const { page, hud } = await openPlayground(meadow({ label: '<b>Bold</b>' }));
  await runCommand(page, 'despawnPokemon all');
  await runCommand(page, 'spawnPokemon sproutling 42 -420 1130');
  await eventually(async () => (await texts(page, '.log')).join()).toContain('Spawned <b>Bold</b>, level 42');
  expect(await texts(page, '.log b')).toEqual([]);
  await eventually(() => hud('.pokemon-level')).toContain('42');
  await eventually(async () => (await texts(page, '.counts dd'))[1]).not.toBe('0');

  await runCommand(page, 'stop tallgrass');
  await eventually(() => texts(page, '.counts dd')).toEqual(['0', '0', '0']);
  await eventually(async () => page.frames().length).toBe(1);
  await runCommand(page, 'ensure tallgrass');
  await eventually(() => hud('.place')).toEqual(['Old Orchard']);
});
