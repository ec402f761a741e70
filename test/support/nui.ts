import { extname } from 'node:path';
import type { Route } from 'playwright-core';
import { onTestFinished } from 'vitest';
import type { Client } from '../../sim/host/index.ts';
import { RESOURCE } from '../../sim/session.ts';
import { click, openPage, texts } from './browser.ts';

const ORIGIN = `https://cfx-nui-${RESOURCE}`;
const CALLBACKS = `https://${RESOURCE}/`;
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
const STEP_MS = 50;

/**
 * The player's real page at its real origin, as FiveM frames it. Its `Date.now` is the host's clock, and messages reach
 * it in order whenever `advance` is called. `session` is whatever moves time: a session or a bare host.
 */
export async function openNui(player: { client: Client }, session: { advance(ms: number): Promise<void> }) {
  const nui = player.client.nui(RESOURCE);
  const now = () => player.client.platform.clock.now;
  const page = await openPage({ width: 1920, height: 1080 });
  const inbox: { at: number; message: unknown }[] = [];
  /** The names of the callbacks that the client has answered, in order. */
  const answered: string[] = [];
  let stopListening = () => {};
  onTestFinished(() => stopListening());

  async function route(route: Route) {
    const request = route.request();
    const url = new URL(request.url());
    if (url.origin === ORIGIN) {
      const body = nui.readFile(url.pathname);
      return route.fulfill(body ? { body, contentType: TYPES[extname(url.pathname)] } : { status: 404 });
    }
    if (!url.href.startsWith(CALLBACKS) || request.method() !== 'POST') return route.abort();
    const name = url.href.slice(CALLBACKS.length);
    const response = await nui.post(name, request.postData() ?? '');
    if (response.status === 200) answered.push(name);
    return route.fulfill({ ...response, headers: { 'access-control-allow-origin': '*' } });
  }

  /** Moves the host on, then gives the page its messages and lets it draw. */
  async function advance(ms: number) {
    await session.advance(ms);
    await page.evaluate(
      async ({ messages, end }) => {
        for (const { at, message } of messages) {
          Date.now = () => at;
          window.dispatchEvent(new MessageEvent('message', { data: message }));
        }
        Date.now = () => end;
        await new Promise(requestAnimationFrame);
      },
      { messages: inbox.splice(0), end: now() },
    );
  }

  /** Loads the page afresh, and runs the host until the client has answered it. */
  async function reload() {
    stopListening();
    inbox.length = 0;
    const before = answered.length;
    await page.goto(`${ORIGIN}/${nui.pagePath}`);
    stopListening = nui.listen((message) => inbox.push({ at: now(), message }));
    for (let steps = 0; answered.length === before; steps++) {
      if (steps === 1000) throw new Error('The client has answered no callback from the page.');
      await advance(STEP_MS);
    }
  }

  await page.route('**/*', route);
  await page.addInitScript((name) => Object.assign(window, { GetParentResourceName: () => name }), RESOURCE);
  await reload();
  return {
    page,
    answered,
    advance,
    reload,
    texts: (selector: string) => texts(page, selector),
    async click(selector: string) {
      await click(page, selector);
      await advance(STEP_MS);
    },
  };
}
