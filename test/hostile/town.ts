import { expect } from 'vitest';
import { DialogueAnswer, DialogueStart } from '../../components/dialogue.ts';
import { Trade } from '../../components/items.ts';
import { PAGE_RESPONSE } from '../../components/page.ts';
import { sayHello } from '../../sim/bots/bot.ts';
import { control, joinPlayer, spawnAt, startGame } from '../game/support.ts';
import { npc } from '../support/uri.ts';
import { entry } from '../support/world.ts';
import { ask, SPY } from './spy.ts';

/** Within reach of every NPC but the vault's keeper. */
export const SQUARE = { x: 10, y: 1, z: 31 };

/** Ada gives one gift, one Pokémon and one reward, and no player can hold the key to her last branch. */
const TOWN = [
  npc({
    interaction: `ask Well? Gift Pet Errand Name Door
    localCheck gift
        give berry 5
    localCheck pet
        givePokemon pet
    startQuest errand
    input nick "Your name?"
        setLocalState nick $nick
    hasItem great 1000
        setGlobalState isOpen true;
        give rock 30`,
  }),
  npc({ name: 'clerk', at: '12 1 31 0', interaction: 'openShop mart' }),
  npc({ name: 'captain', at: '8 1 31 0', interaction: 'startQuest raid' }),
  npc({ name: 'vault', at: '60 0 31 0', interaction: 'setGlobalState isOpen true;\ngive rock 30' }),
  npc({
    name: 'mime',
    at: '20 5 31 0',
    behaviour: 'getClosestPlayer who 100\n    playingAnimation $who gestures wave\nplayAnimation gestures bow',
  }),
  'POKEMON\nid pet\nname bulbasaur\nlevel 5\n',
  'QUEST\nid errand\nname Errand\ngoals\n    talkNPC 1 npc=ada\nrewards\n    money 70\n',
  'QUEST\nid raid\nname Raid\nparticipants 2\nrequirements\n    item 1 rock\ngoals\n    ping 2\n',
].join('\n');

/** Names that mean something here. */
export const WORDS = ['ball', 'berry', 'rock', 'great', 'errand', 'raid', 'es', 'Position', 'Shopping'].concat(
  ['rank', 'volume', 'note'].map((id) => `Observable_${id}`),
);

/** FiveM would drop or kick before Tallgrass saw most of a flood. An owner can lift these limits. */
export const NO_RATE_LIMITS = Object.fromEntries(
  ['netEvent', 'netEventFlood', 'netEventSize', 'netCommand', 'netCommandFlood'].flatMap((limit) =>
    ['rate', 'burst'].map((part) => [`rateLimiter_${limit}_${part}`, 1e9]),
  ),
);

export async function startTown({ source = '', ...options } = {}) {
  const lines = [];
  const world = await startGame(TOWN + source, {
    // Clients are asked about the ground, but nothing appears that the test has not put there.
    spawns: [entry(1, { climates: ['XMAS'] }), entry(4, { climates: ['XMAS'] })],
    server: { catchChanceByTier: { E: 1 }, spawnRandomPeriod: 0.05, spawnMinTime: 1000 },
    resources: { spy: SPY },
    convars: NO_RATE_LIMITS,
    frameMs: 50,
    onLog: (line) => lines.push(line),
    ...options,
  });
  await world.advance(200);
  lines.length = 0;
  const spy = (question) => ask(world.host, question);
  const find = (isIt) => Number(Object.entries(spy('entities')).find(([, components]) => isIt(components))[0]);
  const npcId = (name) => find(({ Npc }) => Npc?.name === name);

  /** Every saved record whose key has this text in it. */
  const saved = (owner) =>
    Object.fromEntries(
      [...world.host.kvp].filter(([key]) => key.includes(owner)).map(([key, { value }]) => [key, value]),
    );

  function furnish(one) {
    const entity = find(({ Player }) => Player?.serverId === one.player.id);
    const components = () => spy('entities')[entity];
    one.call('giveMoney', 1000);
    one.call('giveItem', 'ball', 5);
    one.call('givePokemon', 'bulbasaur', 7);
    return {
      ...one,
      entity,
      components,
      records: () => saved(one.player.identifiers[0].split(':')[1]),
      talkTo: (name) => one.request(DialogueStart, { npc: npcId(name) }),
      reply: (value) => one.request(DialogueAnswer, { step: components().Dialogue.step, value }),
    };
  }

  /** A player with no client but the test, who has money, balls and a Pokémon. */
  async function joinCheat({ isSilent = false, ...more } = {}) {
    const player = world.host.join({ position: SQUARE, light: true, ...more });
    await world.advance(300);
    if (!isSilent) sayHello(player);
    await world.advance(600);
    return furnish(control(world, player));
  }

  /** The same with a real client, whose page confirms whatever it is asked to show. */
  async function joinHonest(at = SQUARE) {
    const one = furnish(await joinPlayer(world, at));
    const nui = one.client.nui('tallgrass');
    const post = (name, data) => nui.post(name, JSON.stringify(data));
    nui.listen(({ kind, requestId }) => kind === 'request' && post(PAGE_RESPONSE, { requestId, value: {} }));
    return { ...one, nui, post };
  }

  return Object.assign(world, {
    spy,
    npcId,
    saved,
    joinCheat,
    joinHonest,
    spawnWild: () => spawnAt(world, { x: 14, y: 4 }, 'charmander'),
    /** What resources have printed since the start. */
    printed: (side = 'server') => lines.filter((line) => line.side === side && line.resource).map(({ text }) => text),
    /** What FiveM itself has. */
    hostLines: () => lines.filter((line) => !line.resource).map(({ text }) => text),
  });
}

/** Long enough for every change to reach the disk. */
export const SAVED_MS = 6000;

/** Two honest players, in the middle of a question and of a shop. `state` is all that there is to know of them. */
export async function addBystanders(town) {
  const [talker, shopper] = [await town.joinHonest(), await town.joinHonest()];
  // Or a sighting of their own would change their records.
  for (const one of [talker, shopper]) one.call('givePokemon', 'charmander', 1);
  for (const step of [() => talker.talkTo('ada'), () => talker.reply(3), () => talker.reply(1)]) await step();
  await talker.talkTo('ada');
  await shopper.talkTo('clerk');
  await town.advance(SAVED_MS);
  const state = () =>
    [talker, shopper].map((one) => ({
      components: one.components(),
      records: one.records(),
      line: one.line(),
      focus: one.client.focus,
      notices: [...one.notices],
      isConnected: one.player.isConnected,
    }));
  return { talker, shopper, state };
}

/** The server has printed nothing, and the bystanders are as they were and can go on. `startWorld` watches for crashes. */
export async function expectNoHarm(town, bystanders, before) {
  expect(town.printed()).toEqual([]);
  expect(town.spy('isPolluted')).toBe(false);
  expect(JSON.stringify(town.saved(''))).not.toContain('isOpen');
  expect(bystanders.state()).toEqual(before);
  await bystanders.talker.answer(1);
  expect(bystanders.talker.inventory()).toMatchObject({ berry: 5 });
  expect(await bystanders.shopper.request(Trade, { direction: 'buy', item: 'ball', quantity: 1 })).toBe('done');
}
