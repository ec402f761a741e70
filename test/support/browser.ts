import { type Browser, chromium, type Page } from 'playwright-core';
import { afterAll, afterEach, expect } from 'vitest';
import { chromium103 } from '../runtimes/index.ts';

/** No name resolves, so a test reaches nothing but its own servers and routes. */
const OFFLINE = ['--disable-background-networking', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];

export const HAS_CHROMIUM_103 = process.platform === 'linux' && process.arch === 'x64';

async function launch(): Promise<Browser> {
  if (HAS_CHROMIUM_103) return chromium.launch({ ...(await chromium103()), args: [...OFFLINE, '--disable-gpu'] });
  const failures: unknown[] = [];
  for (const channel of ['chrome', 'msedge']) {
    try {
      return await chromium.launch({ channel, args: OFFLINE });
    } catch (error) {
      failures.push(error);
    }
  }
  throw new AggregateError(failures, 'The browser tests need Chrome or Edge on this system. Install either one.');
}

let browser: Promise<Browser> | undefined;
const pages: Page[] = [];
const pageErrors: Error[] = [];

afterEach(async () => {
  await Promise.all(pages.splice(0).map((page) => page.close()));
  expect(pageErrors.splice(0), 'uncaught errors in a page').toEqual([]);
});

afterAll(async () => (await browser)?.close());

/** A blank page that closes after the test, and fails it by any uncaught error. */
export async function openPage(viewport = { width: 1280, height: 720 }): Promise<Page> {
  browser ??= launch();
  const page = await (await browser).newPage({ viewport });
  page.on('pageerror', (error) => pageErrors.push(error));
  pages.push(page);
  return page;
}

/** The text of each element that matches. */
export function texts(page: Pick<Page, 'evaluate'>, selector: string): Promise<string[]> {
  return page.evaluate((all) => [...document.querySelectorAll(all)].map((one) => one.textContent ?? ''), selector);
}

/** With the real mouse, at the element's centre. Playwright's own `click` needs a newer browser. */
export async function click(page: Page, selector: string, options: { clickCount?: number } = {}): Promise<void> {
  const box = await page.evaluate((one) => document.querySelector(one)?.getBoundingClientRect().toJSON(), selector);
  if (!box?.width) throw new Error(`Nothing visible matches "${selector}".`);
  await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2, options);
}
