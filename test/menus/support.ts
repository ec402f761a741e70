import { expect } from 'vitest';
import { Display } from '../../sim/host/natives/client/display.ts';
import { resource } from '../host/support.ts';
import { openNui } from '../support/nui.ts';
import { startUri } from '../support/uri.ts';

// `COMPONENTS.Input:Show(…)` reaches `InputShow`, so that the tests can call as Mythic's users do.
const CALLER = `
COMPONENTS = setmetatable({}, { __index = function(_, widget)
  return setmetatable({}, { __index = function(_, method)
    return function(_, ...) return exports.tallgrass[widget .. method](nil, ...) end
  end })
end })
exports('lua', function(code) return assert(load(code))() end)`;

/** The game's own pages would be in every F1 menu. */
const NO_GAME = { modules: { items: false, party: false, quests: false } };

/** One player, and the Lua resources `shop` and `bank`. Other options go to `startUri`. */
export async function startCallers({ source = '', resources = {}, ...options } = {}) {
  const caller = resource({ 'client.lua': CALLER });
  const world = await startUri(source, {
    config: NO_GAME,
    resources: { shop: caller, bank: caller, ...resources },
    ...options,
  });
  const player = world.session.join({ x: 0, y: 0 });
  await world.advance(1000);
  const { client } = player;
  return Object.assign(world, { player, client, lua: (code, from = 'shop') => client.callExport(from, 'lua', code) });
}

/** The same with the player's page. `heard` fills with the `events`, each as its name and arguments. */
export async function startMenus({ events = [], ...options } = {}) {
  const world = await startCallers(options);
  const { client } = world;
  const nui = await openNui(world.player, world);
  const heard = [];
  for (const name of events) client.on(name, (...args) => heard.push([name, ...args]));
  const until = (read) => expect.poll(() => nui.advance(50).then(read), { timeout: 15_000, interval: 10 });
  return {
    ...world,
    ...nui,
    heard,
    until,
    sees: (selector, ...texts) => until(() => nui.texts(selector)).toEqual(texts),
    hears: (...expected) => until(() => heard).toEqual(expected),
    hasFocus: (isHeld) => until(() => [client.focus.keyboard, client.focus.cursor]).toEqual([isHeld, isHeld]),
    async press(...keys) {
      for (const key of keys) await nui.page.keyboard.press(key);
    },
    async setScreen(width, height, safeZone = 1) {
      Object.assign(client.part(Display), { width, height, safeZone });
      await nui.page.setViewportSize({ width, height });
      await nui.advance(1100);
      await nui.advance(50);
    },
  };
}
