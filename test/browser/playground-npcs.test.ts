import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { SHIPPED_CONTENT } from '../../sim/paths.ts';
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
} from './playground-support.ts';

/** The map's pixels a metre before any zooming. */
const SCALE = 12;

const openShipped = () => openPlayground(SHIPPED_CONTENT, 'Galileo Observatory');

/** The texts of the map's next picture. */
const mapLabels = (page: Page) =>
  page.evaluate(
    () =>
      new Promise<string[]>((resolve) => {
        const pen = document.querySelector('canvas.map').getContext('2d');
        const labels = [];
        pen.fillText = (text, ...rest) => {
          labels.push(text);
          CanvasRenderingContext2D.prototype.fillText.call(pen, text, ...rest);
          queueMicrotask(() => delete pen.fillText && resolve(labels));
        };
      }),
  );

it('walks up to a shipped NPC, talks in Spanish by keyboard and mouse, and walks on', async () => {
  const { page, hud } = await openShipped();
  const line = async () => (await hud('.dialogue-text')).join();
  await choose(page, 'Interface');
  await choose(page, 'es');
  await choose(page, 'World');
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
  await nuiHasKeys(page);
  await page.keyboard.press('Enter');
  await eventually(line).toBe('¿En qué puedo ayudarte?');
  await page.keyboard.press('1');
  await eventually(line).toContain('Métete en la hierba');
  await clickInNui(page, '.dialogue-confirm');
  await clickInNui(page, '.dialogue-option', 'Ahora no');
  await eventually(line).toContain('calcetines');
  await page.keyboard.press('e');
  await eventually(async () => {
    await page.keyboard.press('KeyS', { delay: 200 });
    return (await position(page)).y;
  }).toBeLessThan(1128);
});

it('puts each plate just above its mark on any screen and zoom, and names nothing twice', async () => {
  const { page, hud } = await openShipped();
  // Metres east and north of the player. None has a plate below it to climb over.
  const marks = { 'Professor Imani': [-4, 3], Tobin: [-8, 13], 'Doctor Anselm': [-10, -7] };
  async function expectPlates(scale: number) {
    for (const [name, [east, north]] of Object.entries(marks)) {
      await eventually(async () => {
        const map = await page.evaluate(() => document.querySelector('.map').getBoundingClientRect().toJSON());
        const plate = await boxInNui(page, '.plate', name);
        const aside = (plate?.left + plate?.right) / 2 - (map.x + map.width / 2 + east * scale);
        const above = map.y + map.height / 2 - north * scale - plate?.bottom;
        return Math.hypot(aside, above - 16);
      }).toBeLessThan(2);
    }
  }
  await choose(page, 'Interface');
  for (const screen of ['fit', '3440×1440', '1280×960']) {
    await choose(page, screen);
    await expectPlates(SCALE);
  }
  await page.mouse.move(780, 300);
  await page.mouse.wheel(0, -100);
  await expectPlates(SCALE * Math.exp(0.2));
  await page.mouse.wheel(0, 100);

  await choose(page, 'fit');
  await runCommand(page, 'spawnPokemon mew 77 -432 1130');
  await runCommand(page, 'spawnPokemon celebi 78 -460 1130');
  await eventually(() => hud('.plate-label')).toContain('Mew');
  await eventually(() => mapLabels(page)).toEqual(expect.arrayContaining(['77', '78', 'Celebi']));
  const labels = await mapLabels(page);
  // With Mew there are seven, and Odile's patrol decides whether Tobin keeps the sixth plate.
  for (const name of ['Mew', 'Professor Imani', 'Doctor Anselm']) expect(labels).not.toContain(name);

  // The pause menu hides the plates, so the names return to the map.
  await click(page, '.pause-toggle');
  await eventually(() => mapLabels(page)).toEqual(expect.arrayContaining(['Mew', ...Object.keys(marks)]));
  await click(page, '.pause-toggle');
  await eventually(() => mapLabels(page)).not.toContain('Mew');

  // So they do from afar, where the plates would pile up.
  await page.mouse.move(780, 300);
  await page.mouse.wheel(0, 600);
  await eventually(() => mapLabels(page)).toContain('Mew');
  await eventually(() => hud('.plate[style*="opacity: 1"]')).toEqual([]);
});

it('runs a line with a slash as the player, and shows the answer', async () => {
  const { page, hud } = await openShipped();
  await runCommand(page, '/tpNPC nando');
  await eventually(async () => (await position(page)).y).toBeGreaterThan(1140);
  await eventually(async () => (await hud('body')).join()).toContain('Talk to Nando');
  await runCommand(page, '/checkspawn pikachu');
  await eventually(async () => (await texts(page, '.log li')).at(-1)).toMatch(/^chatpikachu \d/);
});
