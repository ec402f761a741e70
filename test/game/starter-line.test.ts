import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { CloseShop, Trade } from '../../components/items.ts';
import { ReadPokedex } from '../../components/party.ts';
import { PokemonDespawned, PokemonSpawned } from '../../components/pokemon.ts';
import { ReadJournal } from '../../components/quests.ts';
import { SHIPPED_CONTENT } from '../../sim/paths.ts';
import { placedIn } from '../../sim/placed.ts';
import { startSession } from '../../sim/session.ts';
import { joinPlayer, ONE_LICENCE, restart } from './support.ts';

const AT_PROFESSOR = { x: -434, y: 1133, z: 325.9 };

async function start(options = {}) {
  const session = await startSession();
  onTestFinished(() => {
    const failures = session.failures();
    session.close();
    expect(failures).toEqual([]);
  });
  const wild = new Map();
  session.on(PokemonSpawned, (spawn) => wild.set(spawn.id, spawn));
  session.on(PokemonDespawned, ({ id }) => wild.delete(id));
  const ash = await joinPlayer(session, { ...AT_PROFESSOR, name: 'Ash', ...options });

  async function goTo({ x, y }) {
    Object.assign(ash.player.position, { x, y, z: session.landscape.surfaceZ(x, y) + 1 });
    await session.advance(1100);
  }

  const approach = (name) => goTo(placedIn(session.content).find((one) => one.name === name).position);

  async function visit(name, ...answers) {
    await approach(name);
    return (await ash.play(...answers)).join('\n');
  }

  /** Hunts what the world spawns by itself, and goes back for spare balls as a player would. */
  async function catchOne() {
    const size = ash.call('getParty').length;
    for (let throws = 0; throws < 40; throws++) {
      while (wild.size === 0) await session.advance(5000);
      if (!ash.inventory()['poke-ball']) await visit('imani');
      await goTo([...wild.values()][0]);
      ash.client.pressKey('G');
      await session.advance(500);
      if (ash.call('getParty').length > size) return;
    }
    throw new Error('Forty throws caught nothing.');
  }

  async function shop(...orders) {
    await approach('nando');
    await ash.talk();
    await ash.answer();
    for (const [direction, item, quantity] of orders)
      expect(await ash.request(Trade, { direction, item, quantity })).toBe('done');
    await ash.request(CloseShop);
    await ash.play();
  }

  return { session, ash, wild, approach, visit, catchOne, shop };
}

test('the starter line plays to its end, with a restart in the middle', async () => {
  const { session, ash, wild, approach, visit, catchOne, shop } = await start();
  expect(await visit('imani', 2, 1)).toContain('You must be Ash');
  expect(ash.call('getParty')).toMatchObject([{ species: 'charmander', level: 5, moves: ['scratch', 'growl'] }]);
  expect(await visit('imani')).toContain('Marisol is just over there');
  await visit('marisol', 3);
  await visit('imani', 1);
  expect(ash.inventory()).toEqual({ money: 0, 'poke-ball': 5 });
  await catchOne();
  await visit('imani', 1);
  await shop(['buy', 'cocoa', 1], ['buy', 'poke-ball', 2]);
  const state = () => ({ bag: ash.inventory(), party: ash.call('getParty'), tracked: ash.tracked() });
  const before = state();
  expect(before).toMatchObject({
    bag: { money: 250, cocoa: 1 },
    party: [{}, {}],
    tracked: [{ id: 'night_shift', goals: [{ progress: 1 }, { progress: 0 }] }],
  });

  wild.clear();
  await restart(session, ash);
  expect(state()).toEqual(before);

  expect(await visit('anselm', null)).toContain('Cocoa!');
  await visit('imani', 1);
  await shop(['sell', 'stardust', 1]);
  await catchOne();
  await catchOne();
  expect(ash.call('getQuestStatus', 'census')).toBe('active');
  await approach('tobin');
  await session.advance(1000);
  expect(await visit('imani')).toContain('fill that Pokédex');
  await visit('imani');
  expect((await ash.request(ReadJournal)).map(({ status }) => status)).toEqual(Array(4).fill('rewarded'));
  expect(ash.inventory()).toMatchObject({ money: 1650, 'great-ball': 3 });
  expect(ash.inventory().cocoa).toBeUndefined();
  expect(ash.tracked()).toEqual([]);
  const { entries } = await ash.request(ReadPokedex);
  const party = ash.call('getParty');
  expect(party).toHaveLength(4);
  expect(entries.filter(({ isCaught }) => isCaught)).toHaveLength(new Set(party.map(({ species }) => species)).size);
}, 60_000);

test('a player with no balls and no money is helped on, in Spanish too', async () => {
  const { ash, visit } = await start({ locale: 'es' });
  await visit('imani', 1, 1);
  await visit('marisol', 3);
  await visit('imani', 1);
  ash.call('takeItem', 'poke-ball', 5);
  expect(await visit('imani')).toContain('¿Sin Poké Balls?');
  await visit('imani');
  expect(ash.inventory()).toEqual({ money: 0, 'poke-ball': 3 });
  ash.call('reportGoal', 'pokemonCaptured');
  await visit('imani', 1);
  ash.call('takeMoney', 500);
  await visit('imani', 2);
  expect(await visit('imani')).toContain('nata');
  expect(ash.inventory().cocoa).toBe(1);
  expect(ash.notices).toContain('Recibes 1 × Chocolate caliente');
});

test('two connections with one licence get one starter', async () => {
  const { session, ash } = await start(ONE_LICENCE);
  const twin = await joinPlayer(session, { ...AT_PROFESSOR, ...ONE_LICENCE });
  for (const one of [ash, twin]) {
    await one.talk();
    expect((await one.answer()).type).toBe('ask');
  }
  await ash.answer(1);
  await twin.answer(3);
  expect(twin.call('getParty')).toMatchObject([{ species: 'bulbasaur' }]);
});

test('every text of the line is in both languages', () => {
  const keys = (locale) =>
    readFileSync(join(SHIPPED_CONTENT, `quests/starter.${locale}.uriloc`), 'utf8').match(/^\w+(?=:)/gm);
  expect(keys('es')).toEqual(keys('en'));
});
