import { expect } from 'vitest';
import { ThrowTarget } from '../../components/catching.ts';
import { Dialogue, DialogueAnswer, Prompt } from '../../components/dialogue.ts';
import { spawnAt } from '../game/support.ts';
import { npc } from '../support/uri.ts';
import { expectSound } from './soundness.ts';
import { startStage, TICK } from './stage.ts';

const LICENCE = 'license:red';
const SHOP = 'tallgrass:shop';

const ADA = `localCheck met
    me waves;
    input nickname "Your name?";
    wait 100;
    tell "Well met, $nickname" 200
startQuest q
hasPokemonLike 1
    tell Bye
    openShop mart`;

/** Every kind of line and of body: one that stands, one that walks, a networked one and a prop. */
const TOWN = [
  npc({ interaction: ADA, more: 'blip Ada 52 2' }),
  npc({ name: 'bo', at: '20 0 31 0', behaviour: '*nothing;\ngoToCoords 20 3 31;\ngoToCoords 20 0 31' }),
  npc({ name: 'cy', at: '0 25 31 0', behaviour: 'combatClosestPlayer 1' }),
  'OBJECT\nname sign\nmodel prop_sign_road_01a\nposition 0 10 30 45\n',
  'QUEST\nid q\nname Errand\nsuccess Thanks\ncompensations\n    money 10\ngoals\n    pokemonCaptured 1',
  'rewards\n    money 500\n    item 2 berry\n',
].join('\n');

const step = (money, bag, quest, caught) => ({ money, bag, quest, party: caught, pokedex: caught });

/** All that Red can have saved, in order. Anything else is half of a step. */
export const STEPS = [
  step(0, [], undefined, []),
  step(1000, [], undefined, []),
  step(990, [], 'active', []),
  step(890, [['ball', 1]], 'active', []),
  step(890, [], 'done', ['bulbasaur']),
  step(1390, [['berry', 2]], 'rewarded', ['bulbasaur']),
];

/** Which of the steps a KVP holds in its records' own keys. It fails on any other state. */
export function stepSavedIn(kvp, licence = LICENCE) {
  const read = (kind) => JSON.parse(kvp.get(`tallgrass:record:["${kind}","player:${licence}"]`)?.value ?? '{}').data;
  const saved = {
    money: read('wallet') ?? 0,
    bag: read('bag') ?? [],
    quest: read('quests')?.[0]?.status,
    party: read('party')?.members.map(({ species }) => species) ?? [],
    pokedex: read('pokedex')?.caught ?? [],
  };
  expect(STEPS, 'what is saved').toContainEqual(saved);
  expect([...kvp.keys()].filter((key) => key.includes('damaged'))).toEqual([]);
  return STEPS.findIndex((one) => JSON.stringify(one) === JSON.stringify(saved));
}

/** The town, with Blue in it. */
export async function startTown(options = {}) {
  const stage = await startStage(TOWN, options);
  stage.join({ x: 5, y: 5 });
  return stage;
}

export const startPlay = async (options = {}) => beginPlay(await startTown(options));

/**
 * Red joins, takes a quest, buys a ball, catches a Pokémon and is rewarded, by keys and through the page.
 * Red goes by what is on screen and in the bag, and so carries on after any fault, as a player would.
 */
export function beginPlay(stage, licence = LICENCE) {
  const { host } = stage;
  const joinRed = (more) => stage.join({ identifiers: [licence], ...more });
  const saved = () => stepSavedIn(host.kvp, licence);
  const play = { ...stage, red: joinRed(), joinRed, tick, finish, reached, saved };
  const call = (name, ...args) => host.callExport('tallgrass', name, play.red.player.id, ...args);
  const triedAt = new Map();
  let hasSaidBye = false;

  /** Says whether to do it now: for the first time on this page, or again after waiting this long in vain. */
  function isDue(deed, patience) {
    const last = triedAt.get(deed);
    if (last?.page === play.red.page && host.now - last.at < patience) return false;
    triedAt.set(deed, { page: play.red.page, at: host.now });
    return true;
  }

  /** The index of the step that the running server says Red has reached. */
  function reached() {
    const { money, items } = call('getInventory');
    if (money === 890) return items.ball ? 3 : 4;
    return STEPS.findIndex((one) => one.money === money);
  }

  function act() {
    const { page, client } = play.red;
    // Time for what the last page sent to take effect.
    if (!page || host.now - page.loadedAt < 200) return;
    const [line, at] = [page.mirror.single(Dialogue), reached()];
    if (at === 0) call('giveMoney', 1000);
    else if (line) {
      hasSaidBye ||= line.text === 'Bye';
      const value = line.type === 'input' ? 'Red' : 1;
      if (!line.text.startsWith('Well met') && isDue(line.step, 1000))
        page.post(DialogueAnswer.name, { step: line.step, value });
    } else if (page.pages().includes(SHOP)) {
      if (at !== 2) page.escape(SHOP);
      else if (isDue('buy', 7000)) page.post('tallgrass:trade', { direction: 'buy', item: 'ball', quantity: 1 });
    } else if (at === 3) {
      if (!page.mirror.single(ThrowTarget)) isDue('spawn', 7000) && spawnAt(stage, { x: 9, y: 2 });
      else if (isDue('throw', 500)) client.pressKey('G');
    } else if (!hasSaidBye && page.mirror.single(Prompt) && isDue('talk', 500)) client.pressKey('E');
  }

  async function tick(count = 1) {
    for (let ticks = 0; ticks < count; ticks++) {
      act();
      await stage.advance(TICK);
    }
  }

  /** Plays to the end. Gives the number of ticks that took. */
  async function finish() {
    let ticks = 0;
    const isOver = () => hasSaidBye && play.red.page && !play.red.client.focus.keyboard;
    for (; !isOver(); ticks++) {
      if (ticks === 1000) throw new Error(`Red is stuck at step ${reached()}.`);
      await tick();
    }
    return ticks;
  }

  return play;
}

/** The one check after every fault: the game can be played to its end, is paid once, is saved whole, and is sound. */
export async function expectSurvived(play, excuses = {}) {
  await play.finish();
  await play.tick(50);
  await expectSound(play, excuses);
  expect(play.saved()).toBe(STEPS.length - 1);
}
