import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { click, texts } from '../support/browser.ts';
import {
  boxInNui,
  choose,
  clickInNui,
  eventually,
  nuiHasKeys,
  openPlayground,
  position,
  runCommand,
  set,
} from './playground-support.ts';
import { meadow } from './support.ts';

async function openInterface() {
  const opened = await openPlayground(meadow({ spawns: false }));
  await choose(opened.page, 'Interface');
  return opened;
}

const logs = (page: Page, text: string | RegExp) =>
  eventually(async () => (await texts(page, '.log li')).at(-1)).toMatch(text);

const box = (page: Page, selector: string) =>
  page.evaluate((one) => document.querySelector(one).getBoundingClientRect().toJSON(), selector);

const nuiSize = (page: Page) => page.frames()[1].evaluate(() => `${innerWidth}×${innerHeight}`);

it('gives the NUI each screen, with the HUD inside the outlined safe zone and the mouse landing right', async () => {
  const { page } = await openInterface();
  await set(page, '.safe-zone', '0.9');
  for (const [screen, safeWidth] of [
    ['1920×1080', 0.9],
    ['3440×1440', 2560 / 3440 - 0.1],
    ['1280×960', 0.9],
    ['3840×2160', 0.9],
  ] as const) {
    await choose(page, screen);
    await eventually(() => nuiSize(page)).toBe(screen);
    const [stage, frame, safe] = await Promise.all(
      ['.stage', '.nui', '[data-name="Safe zone"]'].map((selector) => box(page, selector)),
    );
    expect(Math.max(frame.width / stage.width, frame.height / stage.height)).toBeCloseTo(1, 2);
    expect(safe.width / frame.width).toBeCloseTo(safeWidth, 2);
    expect(safe.height / frame.height).toBeCloseTo(0.9, 2);
    // The panel follows the client's natives, so it reaches this corner only if the host's display has changed.
    await eventually(async () => {
      const { right, top } = await boxInNui(page, '.panel', 'Old Orchard');
      return [safe.right - right, top - safe.top].every((gap) => gap > -1 && gap < 14);
    }).toBe(true);

    await choose(page, 'ListMenu keyed');
    await clickInNui(page, '.menu-item', 'Map');
    await nuiHasKeys(page, false);
    await logs(page, 'sample:bought');
    await runCommand(page, 'listWildPokemon');
  }
  await choose(page, 'fit');
  await page.setViewportSize({ width: 1100, height: 900 });
  const { width, height } = await box(page, '.stage');
  await eventually(() => nuiSize(page)).toBe(`${Math.round(width)}×${Math.round(height)}`);
  await page.setViewportSize({ width: 1366, height: 650 });
  await eventually(() => nuiSize(page)).toMatch(/×720$/);
});

it('hides the HUD and holds the player in the pause menu', async () => {
  const { page } = await openInterface();
  const visibility = () =>
    page.frames()[1].evaluate(() => getComputedStyle(document.querySelector('.place')).visibility);
  await click(page, '.pause-toggle');
  await eventually(visibility).toBe('hidden');
  await page.keyboard.press('KeyW', { delay: 400 });
  await click(page, '.pause-toggle');
  await eventually(visibility).toBe('visible');
  await choose(page, 'World');
  expect(await position(page)).toEqual({ x: -430, y: 1130 });
});

it('opens each widget, and prints what it fires', async () => {
  const { page, hud } = await openInterface();
  async function open(widget: string) {
    await nuiHasKeys(page, false);
    await choose(page, widget);
    await nuiHasKeys(page);
  }
  await open('Input');
  await page.keyboard.type('wasd');
  // The keyboard comes back from the side panel to the field that had it.
  await choose(page, '1280×960');
  await nuiHasKeys(page);
  await page.keyboard.type('e');
  await page.keyboard.press('Enter');
  await logs(page, /sample:named .*"nickname":"wasde".* \{"slot":1\}/);

  await open('Confirm');
  await page.keyboard.press('Escape');
  await logs(page, 'sample:kept {"slot":1}');

  await open('ListMenu keyed');
  await clickInNui(page, '.menu-item', 'Medicine');
  await clickInNui(page, '.menu-item', 'Antidote');
  await logs(page, /sample:bought .*"Antidote"/);

  await open('ListMenu nested');
  await clickInNui(page, '.menu-item', 'North');
  await clickInNui(page, '.menu-item', 'Grapeseed');
  await logs(page, 'action: travel to Grapeseed');

  await open('Interaction');
  await clickInNui(page, '.menu-item', 'Greet');
  await clickInNui(page, '.menu-item', 'Wave wildly');
  await logs(page, 'sample:waved {"hands":2}');

  for (const [widget, selector] of [
    ['InfoOverlay', '.info'],
    ['Action', '.action'],
  ]) {
    for (const count of [1, 0]) {
      await choose(page, widget);
      await eventually(() => hud(selector)).toHaveLength(count);
    }
  }
  await choose(page, 'Notification');
  await eventually(() => hud('.toast')).toHaveLength(4);
});

const GAME_PAGES = ['Bag', 'Party', 'Pokédex', 'Journal'];

it('keeps F1 from the browser and hands it to the client, also after a restart', async () => {
  const { page, hud } = await openInterface();
  expect(await texts(page, '.hints kbd')).toEqual(expect.arrayContaining(['E', 'F1']));
  const isLeftToBrowser = (code: string) =>
    page.evaluate(
      (code) => window.dispatchEvent(new KeyboardEvent('keydown', { key: code, code, cancelable: true })),
      code,
    );
  expect(await isLeftToBrowser('F11')).toBe(true);
  expect(await isLeftToBrowser('F1')).toBe(false);
  await clickInNui(page, '.menu-item', 'Switch the torch on');
  await nuiHasKeys(page, false);
  await page.keyboard.press('F1');
  await eventually(() => hud('.menu-label')).toEqual([
    ...GAME_PAGES,
    'Greet',
    'Switch the torch off',
    'Read the field notes',
  ]);

  await runCommand(page, 'stop tallgrass');
  await eventually(async () => page.frames().length).toBe(1);
  await choose(page, 'Input');
  await logs(page, 'Tallgrass is stopped');
  await runCommand(page, 'ensure tallgrass');
  await eventually(() => hud('.place')).toEqual(['Old Orchard']);
  await page.keyboard.press('F1');
  await eventually(() => hud('.menu-label')).toEqual([...GAME_PAGES, 'Greet', 'Switch the torch on']);
});
