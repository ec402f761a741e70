import { Answered, REQUEST_EVENT } from '../../components/network.ts';
import { Notice } from '../../components/notice.ts';
import { MIRROR_CHANNEL } from '../../components/page.ts';
import { Tracker } from '../../components/quests.ts';
import { onMessage } from '../../sim/bots/bot.ts';
import { joinTalker } from '../support/dialogue.ts';
import { npc, startUri } from '../support/uri.ts';

const ITEMS = [
  { name: 'ball', buyPrice: 100, sellPrice: 40, catchRate: 1 },
  { name: 'great', catchRate: 2 },
  { name: 'berry', label: { en: 'Berry', es: 'Baya' }, buyPrice: 10 },
  { name: 'rock', stackAmount: 1, sellPrice: 5 },
];

export const ONE_LICENCE = { identifiers: ['license:same'] };

/** A line whose result is told to the player, as "=1", "=2"… */
export const telling = (line, results = 2) =>
  [line, ...Array.from({ length: results }, (_, index) => `    tell "=${index + 1}"`)].join('\n');

/** An NPC who asks which line to run. */
export const menu = (...lines) =>
  npc({
    interaction: `ask Which ${lines.map((_, index) => `o${index}`).join(' ')}\n${lines.join('\n').replace(/^/gm, '    ')}`,
  });

export function startGame(source = '', { files = {}, ...options } = {}) {
  const shops = [{ name: 'mart', items: ['ball', 'berry', 'rock'] }];
  return startUri(source, { files: { 'items.json': ITEMS, 'shops.json': shops, ...files }, ...options });
}

/** Sends requests and calls exports for a player, light or not. */
export function control(world, player) {
  const answers = new Map();
  const notices = [];
  // Far from the ids of a real client's own requests.
  let lastId = 1e6;
  onMessage(player, Answered, ({ id, value, error }) => answers.set(id, error ? { error } : value));
  onMessage(player, Notice, ({ message }) => notices.push(message));
  const call = (name, ...args) => world.host.callExport('tallgrass', name, player.id, ...args);

  /** Gives a function that reads the answer, once time has passed. */
  function send({ name }, payload = null) {
    const id = ++lastId;
    player.emitNet(REQUEST_EVENT, name, payload, id);
    return () => answers.get(id);
  }

  async function request(kind, payload = null, ms = 300) {
    const answer = send(kind, payload);
    await world.advance(ms);
    return answer();
  }

  function inventory() {
    const { money, items } = call('getInventory');
    return { money, ...items };
  }

  return { player, notices, call, send, request, inventory };
}

export async function joinPlayer(world, options = {}) {
  const talker = await joinTalker(world, options);
  const { mirror } = talker;
  return {
    ...talker,
    ...control(world, talker.player),
    /** The component of the player's own that the page shows. */
    shown: (component) => mirror.get(mirror.entities([component])[0], component),
    tracked: () => mirror.get(mirror.entities([Tracker])[0], Tracker)?.quests ?? [],
    /** The last line of a talk. */
    result: async (...answers) => (await talker.play(...answers)).at(-1),
  };
}

/** Restarts the resource, and opens these players' pages again. */
export async function restart(world, ...players) {
  world.host.restart('tallgrass');
  await world.advance(300);
  for (const { client, mirror, page } of players) {
    client.nui('tallgrass').listen(({ channel, data }) => channel === MIRROR_CHANNEL && mirror.apply(data));
    page.load();
  }
  await world.advance(1500);
}

export const spawnAt = (world, { x, y }, species = 'bulbasaur', options = { level: 1 }) =>
  world.host.callExport('tallgrass', 'spawnPokemon', species, { x, y }, options);

export const luaResource = (code) => ({
  files: { 'fxmanifest.lua': "fx_version 'cerulean'\ngame 'gta5'\nserver_script 'server.lua'", 'server.lua': code },
});

export const consoleOf = (world) => world.host.logs.map(({ text }) => text).join('\n');
