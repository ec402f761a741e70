import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { click, openPage, texts } from '../support/browser.ts';
import { meadow, play } from './support.ts';

export const eventually = <Value>(read: () => Promise<Value>) => expect.poll(read, { timeout: 30_000 });

export async function openPlayground(content = meadow(), place = 'Old Orchard') {
  const { url } = await play(content, '--bots', '0');
  const page = await openPage();
  await page.goto(url);
  const hud = async (selector: string) => (page.frames()[1] ? texts(page.frames()[1], selector) : []);
  await eventually(() => hud('.place')).toEqual([place]);
  return { page, hud };
}

export async function position(page: Page) {
  const [x, y] = (await texts(page, '.position'))[0].split(',').map(Number);
  return { x, y };
}

export async function runCommand(page: Page, line: string) {
  await click(page, '.command');
  await page.keyboard.insertText(line);
  await page.keyboard.press('Enter');
  await page.keyboard.press('Escape');
}

export const set = (page: Page, selector: string, value: string) =>
  page.evaluate(
    ([one, value]) =>
      Object.assign(document.querySelector(one) as Element, { value }).dispatchEvent(new Event('change')),
    [selector, value],
  );

/** Presses a button of the side panel by its value. */
export const choose = (page: Page, value: string) => click(page, `.sidebar button[value="${value}"]`);

/** Waits until the NUI has the keyboard, or has given it back. A field may take it for a frame before it is granted. */
export const nuiHasKeys = (page: Page, has = true) =>
  eventually(() =>
    page.evaluate((has) => document.activeElement.matches(has ? '.nui[data-keyboard=true]' : '.nui'), has),
  ).toBe(has);

/** Where the NUI's element that holds `text` shows in the browser's window. */
export const boxInNui = (page: Page, selector: string, text = '') =>
  page.evaluate(
    ([all, text]) => {
      const frame = document.querySelector('iframe');
      const outer = frame.getBoundingClientRect();
      const zoom = outer.width / frame.contentWindow.innerWidth;
      const element = [...frame.contentDocument.querySelectorAll(all)].find((one) => one.textContent.includes(text));
      if (!element) return undefined;
      const { left, top, right, bottom } = element.getBoundingClientRect();
      const across = (x) => outer.left + x * zoom;
      const down = (y) => outer.top + y * zoom;
      return { left: across(left), right: across(right), top: down(top), bottom: down(bottom) };
    },
    [selector, text],
  );

export async function clickInNui(page: Page, selector: string, text = '') {
  await eventually(() => boxInNui(page, selector, text)).toBeDefined();
  await eventually(() => page.evaluate(() => document.querySelector('iframe').style.pointerEvents)).toBe('auto');
  const { left, right, top, bottom } = await boxInNui(page, selector, text);
  await page.mouse.click((left + right) / 2, (top + bottom) / 2);
}
