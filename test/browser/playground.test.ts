import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { SHIPPED_CONTENT } from '../../sim/paths.ts';
import { click, openPage, texts } from '../support/browser.ts';
import { meadow, play } from './support.ts';

const eventually = <Value>(read: () => Promise<Value>) => expect.poll(read, { timeout: 30_000 });

async function openPlayground(content = meadow(), place = 'Old Orchard') {
  const { url } = await play(content, '--bots', '0');
  const page = await openPage();
  await page.goto(url);
  const hud = async (selector: string) => (page.frames()[1] ? texts(page.frames()[1], selector) : []);
  await eventually(() => hud('.place')).toEqual([place]);
  return { page, hud };
}

async function position(page: Page) {
  const [x, y] = (await texts(page, '.position'))[0].split(',').map(Number);
  return { x, y };
}

async function runCommand(page: Page, line: string) {
  await click(page, '.command');
  await page.keyboard.insertText(line);
  await page.keyboard.press('Enter');
}

const set = (page: Page, selector: string, value: string) =>
  page.evaluate(
    ([one, value]) =>
      Object.assign(document.querySelector(one) as Element, { value }).dispatchEvent(new Event('change')),
    [selector, value],
  );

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
  expect(page.frames()).toHaveLength(1);
  await runCommand(page, 'ensure tallgrass');
  await eventually(() => hud('.place')).toEqual(['Old Orchard']);
});

it('walks up to a shipped NPC, talks in Spanish, and walks on', async () => {
  const { page, hud } = await openPlayground(SHIPPED_CONTENT, 'Galileo Observatory');
  const line = async () => (await hud('.dialogue-text')).join();
  await click(page, '.languages [value="es"]');
  // A tap at a time, so that a slow machine cannot run past her.
  await expect
    .poll(
      async () => {
        const prompt = await hud('.prompt');
        if (prompt.length > 0) return prompt;
        const { x, y } = await position(page);
        await page.keyboard.press(x < -426 ? 'KeyD' : 'KeyA', { delay: 40 });
        await page.keyboard.press(y < 1134 ? 'KeyW' : 'KeyS', { delay: 40 });
      },
      { timeout: 30_000, interval: 300 },
    )
    .toEqual(['E Hablar con Guarda Marisol']);
  await page.keyboard.press('e');
  await eventually(line).toContain('Soy Marisol');
  await eventually(() => page.evaluate(() => document.activeElement.className)).toBe('nui');
  await page.keyboard.press('Enter');
  await eventually(line).toBe('¿En qué puedo ayudarte?');
  await page.keyboard.press('3');
  await eventually(line).toBe('Pues ojo con el sendero.');
  await page.keyboard.press('Enter');
  await eventually(async () => {
    await page.keyboard.press('KeyS', { delay: 200 });
    return (await position(page)).y;
  }).toBeLessThan(1128);
});
