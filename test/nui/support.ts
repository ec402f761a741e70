import { expect } from 'vitest';
import { addon } from '../support/addon.ts';
import { openNui } from '../support/nui.ts';
import { startWorld } from '../support/world.ts';

export const FREE = { keyboard: false, cursor: false, keepInput: false };
export const FOCUSED = { keyboard: true, cursor: true, keepInput: false };

/** A module that evaluates code in its own scope, where `seen` collects whatever a test wants to look at. */
function probe(side: string, shared: string, init: string) {
  return `const tg = require('tallgrass'), api = require('tallgrass/${side}'), seen = [], components = [];
    const note = (value) => void seen.push(value);
    const settle = (promise) => void promise.then(note, (error) => note(error.message));
    ${shared}
    let evaluate;
    exports.default = tg.defineModule({
      name: 'probe',
      components,
      exports: [tg.defineExport({
        name: 'probe',
        parameters: { code: { '~standard': { validate: (value) => ({ value }) } } },
        run: (_, { code }) => evaluate(code),
      })],
      onModuleInit(world) {
        ${side === 'client' ? 'const nui = new api.NuiClient(world), pages = world.service(api.Pages);' : ''}
        evaluate = (code) => {
          try { return JSON.stringify({ value: eval(code) }); } catch (error) { return JSON.stringify({ error: error.message }); }
        };
        ${init}
      },
    });`;
}

function pageProbe(shared: string, code: string) {
  return `const tg = require('tallgrass'), ui = require('tallgrass/ui'), { h } = require('preact');
    const { useState, useEffect, useLayoutEffect } = require('preact/hooks');
    const seen = [], components = [], pages = [], overlays = [], huds = [], locales = {};
    const note = (value) => void seen.push(value);
    const settle = (promise) => void promise.then(note, (error) => note(error.message));
    ${shared}
    ${code}
    window.probe = (code) => eval(code);
    exports.default = ui.defineUiModule({ name: 'probe', pages, overlays, huds, locales });`;
}

export function evaluate(side, code: string) {
  const { value, error } = JSON.parse(side.callExport('tallgrass', 'probe', code));
  if (error !== undefined) throw new Error(error);
  return value;
}

/** One player, and an addon named `probe` with this code on each side. `open` loads the player's page. */
export async function startProbe({ shared = '', server = '', client = '', ui = '', resources = {}, ...options } = {}) {
  const sides = { server: probe('server', shared, server), client: probe('client', shared, client) };
  const probeAddon = addon({ ...sides, ui: pageProbe(shared, ui) });
  const world = await startWorld({ spawns: [], resources: { probe: probeAddon, ...resources }, ...options });
  const player = world.session.join({ x: 0, y: 0 });
  await world.advance(1000);
  const onServer = (code) => evaluate(world.host, code);
  const onClient = (code) => evaluate(player.client, code);

  async function open() {
    const nui = await openNui(player, world.session);
    const errors: string[] = [];
    nui.page.on('console', (line) => line.type() === 'error' && errors.push(line.text()));
    const onPage = (code) => nui.page.evaluate((text) => window.probe(text), code);
    /** Runs the host and the page in turn until the assertion holds. */
    const soon = (read) => expect.poll(() => nui.advance(50).then(read), { interval: 10, timeout: 15_000 });
    await soon(() => nui.page.evaluate(() => typeof window.probe)).toBe('function');
    /** Long enough for whatever is on its way to arrive, for a test that something does not happen. */
    async function rest() {
      for (let round = 0; round < 6; round++) await nui.advance(100);
    }
    return { ...nui, errors, onPage, soon, rest, shown: (selector) => soon(() => nui.texts(selector)) };
  }
  return { world, host: world.host, player, client: player.client, onServer, onClient, open };
}

export async function openProbe(options = {}) {
  const started = await startProbe(options);
  return { ...started, ...(await started.open()) };
}
