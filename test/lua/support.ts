import { HIDE_LAYER, SHOW_LAYER } from '../../components/layers.ts';
import { MENU_ANSWER, Toast } from '../../components/menus.ts';
import { PAGE_RESPONSE } from '../../components/page.ts';
import { TalkPage } from '../../sim/talk-page.ts';
import { resource } from '../host/support.ts';
import { NO_CHECKS, NO_CHUNKS } from '../spawning/support.ts';
import { entry, startWorld } from '../support/world.ts';

const PROBE = `
tallgrass = exports.tallgrass
exports('lua', function(code) return assert(load(code))() end)`;

/** A resource with the Lua helper that runs snippets on both sides. Clients get all its `files`. */
export function luaResource(files = {}, manifest = "files { '**/*.lua', '**/*.json' }") {
  return resource({ 'shared.lua': PROBE, ...files }, `shared_script '@tallgrass/import.lua'\n${manifest}`);
}

/**
 * A world in which nothing spawns by itself, with one player at 0, 0 and the Lua resources `arena` and `rival`, which
 * start after Tallgrass, as do `later`. Other options go to `startWorld`.
 */
export async function startLua({ later = {}, server = {}, ...options } = {}) {
  const world = await startWorld({ spawns: [entry()], server: { ...NO_CHECKS, ...NO_CHUNKS, ...server }, ...options });
  const { host, session } = world;
  for (const [name, source] of Object.entries({ arena: luaResource(), rival: luaResource(), ...later })) {
    host.addResource(name, source);
    host.start(name);
  }
  const player = session.join({ x: 0, y: 0 });
  await world.advance(1500);
  const lua = (code, from = 'arena') => host.callExport(from, 'lua', code);
  const clientLua = (code, from = 'arena') => player.client.callExport(from, 'lua', code);

  /** What the console says of an export call that must fail. */
  function refusal(call, run = lua) {
    if (run(`return (pcall(function() tallgrass:${call} end))`)) return 'It was accepted.';
    return host.errors
      .splice(0)[0]
      .text.split('\n')[0]
      .replace(/^.*?Error: /, '');
  }

  /** Listens in Lua. The result takes what has been heard since, as pairs of name and payload. */
  function listen(...names) {
    lua('heard = {}');
    for (const name of names)
      lua(`AddEventHandler('tallgrass:${name}', function(event) heard[#heard + 1] = { '${name}', event } end)`);
    return () => lua('local taken = heard heard = {} return taken');
  }

  return Object.assign(world, { player, client: player.client, lua, clientLua, refusal, listen });
}

/** Stands in for a client's page. `shown` holds each open menu's view, by its id. */
export async function openMenus(client, advance) {
  const nui = client.nui('tallgrass');
  const shown = {};
  nui.listen(({ channel, data, requestId }) => {
    if (channel === HIDE_LAYER) delete shown[data.id];
    if (channel !== SHOW_LAYER) return;
    shown[data.id] = data.data;
    void nui.post(PAGE_RESPONSE, JSON.stringify({ requestId, value: {} }));
  });
  const { mirror } = new TalkPage(client);
  await advance(200);
  const all = (component) => mirror.entities([component]).map((entity) => mirror.get(entity, component));
  async function answer(id, value) {
    void nui.post(MENU_ANSWER, JSON.stringify({ token: shown[id].token, value }));
    await advance(300);
  }
  return {
    shown,
    all,
    toasts: () => all(Toast).map(({ type, message }) => `${type}: ${message}`),
    answer,
    /** Chooses an item of the interaction menu. */
    pick: (wanted) =>
      answer(
        'interaction',
        shown.interaction.items.findIndex(({ label }) => label === wanted),
      ),
  };
}
