import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { texts } from '../support/browser.ts';
import { npc } from '../support/uri.ts';
import { choose, eventually, openPlayground } from './playground-support.ts';
import { meadow } from './support.ts';

/** The map's pixels a metre before any zooming. */
const SCALE = 12;

/** Two metres east of the player. */
export const ada = (interaction: string, more = {}) => npc({ at: '-428 1130 31 0', interaction, ...more });

/** The playground on a meadow with these files, and its Inspector open. */
export async function openInspector(files: Record<string, unknown> = {}) {
  const folder = meadow({ spawns: false });
  const save = (name: string, data: unknown) =>
    writeFileSync(join(folder, name), typeof data === 'string' || data instanceof Buffer ? data : JSON.stringify(data));
  for (const [name, data] of Object.entries(files)) save(name, data);
  const { page, hud } = await openPlayground(folder);
  await choose(page, 'Inspector');
  const text = async (selector: string) => (await texts(page, selector)).join('|');
  const tick = async () => Number(await text('.tick'));
  await eventually(tick).toBeGreaterThan(0);
  return { page, hud, folder, save, text, tick };
}

/** So many metres from the player. */
export async function clickMap(page: Page, east: number, north: number) {
  const map = await page.evaluate(() => document.querySelector('.map').getBoundingClientRect().toJSON());
  await page.mouse.click(map.x + map.width / 2 + east * SCALE, map.y + map.height / 2 - north * SCALE);
}

/** The texts that the map writes in its next few pictures. */
export const mapTexts = (page: Page) =>
  page.evaluate(async () => {
    const pen = document.querySelector('canvas.map').getContext('2d');
    const written = new Set<string>();
    pen.fillText = (text) => written.add(text);
    await new Promise((resolve) => setTimeout(resolve, 200));
    delete pen.fillText;
    return [...written];
  });

/** Pauses, and gives the tick at which the world stands. */
export async function pause({ page, text, tick }) {
  await choose(page, 'Pause');
  await eventually(() => text('.transport [aria-pressed="true"]')).toBe('Pause');
  await page.waitForTimeout(600);
  return tick();
}
