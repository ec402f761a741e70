import { expect, test } from 'vitest';
import { CloseShop, ReadBag, Shopping, Trade } from '../../components/items.ts';
import { runCli } from '../support/cli.ts';
import { writeFolder } from '../support/folders.ts';
import { npc } from '../support/uri.ts';
import { joinPlayer, menu, ONE_LICENCE, startGame, telling } from './support.ts';

const SHOP = npc({ interaction: telling('openShop mart') });
const buy = (item, quantity) => ({ direction: 'buy', item, quantity });
const sell = (item, quantity) => ({ direction: 'sell', item, quantity });

async function startShopping(money = 1000) {
  const world = await startGame(SHOP);
  const red = await joinPlayer(world, ONE_LICENCE);
  red.call('giveMoney', money);
  await red.talk();
  return { world, red };
}

test('give, remove and hasItem give their results, and refuse what is not a whole quantity', async () => {
  const cases = [
    ['give berry 3', 1],
    ['hasItem berry 3', 1],
    ['hasItem berry 4', 2],
    ['remove berry 4', 2],
    ['remove berry 1', 1],
    ['give berry -1', 2],
    ['remove berry -1', 2],
    ['give berry 0.5', 2],
    ['remove berry {1 / 2}', 2],
    ['give berry 0', 2],
    ['give ghost 1', 2],
    ['give rock 40', 2],
    ['give rock 39', 1],
    ['openShop ghost', 2],
  ];
  const world = await startGame(menu(...cases.map(([line]) => telling(line))));
  const red = await joinPlayer(world);
  for (const [index, [line, result]] of cases.entries()) expect(await red.result(index + 1), line).toBe(`=${result}`);
  expect(await red.request(ReadBag)).toMatchObject({
    items: [
      { name: 'berry', held: 2 },
      { name: 'rock', held: 39 },
    ],
    stacks: { used: 40, capacity: 40 },
  });
});

test('the exports say whether they could, and throw on a bad quantity', async () => {
  const world = await startGame();
  const red = await joinPlayer(world);
  expect([red.call('giveItem', 'ghost', 1), red.call('takeItem', 'ball', 1), red.call('takeMoney', 1)]).toEqual([
    false,
    false,
    false,
  ]);
  expect(world.host.callExport('tallgrass', 'giveMoney', 99, 1)).toBe(false);
  world.expectedFailures.push(/"(quantity|amount)" is wrong/);
  for (const quantity of [-1, 0, 1.5, Number.NaN, 2 ** 53]) {
    expect(() => red.call('giveItem', 'ball', quantity)).toThrow();
    expect(() => red.call('takeMoney', quantity)).toThrow();
  }
  expect([red.call('giveMoney', 1e12), red.call('giveMoney', 1)]).toEqual([true, false]);
  expect(red.inventory()).toEqual({ money: 1e12 });
});

test('a shop buys and sells at its prices until it is closed', async () => {
  const { red } = await startShopping(250);
  const orders = [buy('ball', 2), buy('ball', 1), sell('ball', 3), sell('ball', 1), buy('rock', 1), buy('great', 1)];
  const outcomes = [];
  for (const order of orders) outcomes.push(await red.request(Trade, order));
  expect(outcomes).toEqual(['done', 'lacking', 'lacking', 'done', 'notTraded', 'notTraded']);
  expect(red.shown(Shopping)).toMatchObject({ money: 90, items: [{ name: 'ball', held: 1 }, {}, {}] });
  expect(red.line()).toBeUndefined();
  await red.request(CloseShop);
  expect(red.line().text).toBe('=1');
  expect(await red.request(Trade, buy('berry', 1))).toHaveProperty('error');
});

test('a bad quantity, a full bag and a player who has walked off buy nothing', async () => {
  const { red } = await startShopping();
  red.call('giveItem', 'rock', 40);
  for (const quantity of [-1, 0, 0.5, 1000, '1', Number.NaN, null]) {
    for (const order of [buy('ball', quantity), sell('rock', quantity)])
      expect(await red.request(Trade, order, 150)).toEqual({ error: expect.stringContaining('not valid') });
  }
  expect(await red.request(Trade, buy('ball', 1))).toBe('full');
  red.player.position.x = 90;
  expect(await red.request(Trade, sell('rock', 1))).not.toBe('done');
  expect(red.inventory()).toEqual({ money: 1000, rock: 40 });
  expect(red.shown(Shopping)).toBeUndefined();
});

test('two connections with one licence cannot spend the same money', async () => {
  const { world, red } = await startShopping(100);
  const twin = await joinPlayer(world, ONE_LICENCE);
  await twin.talk();
  const answers = [red, twin].map((one) => one.send(Trade, buy('ball', 1)));
  await world.advance(300);
  expect(answers.map((answer) => answer())).toEqual(['done', 'lacking']);
  expect(twin.inventory()).toEqual({ money: 0, ball: 1 });
});

const INTERRUPTIONS = {
  'a disconnect': (world, red) => {
    red.player.drop();
    return world;
  },
  'a stop': (world) => {
    world.host.restart('tallgrass');
    return world;
  },
  'a crash': (world) => {
    world.host.kill();
    return startGame(SHOP, { kvp: world.host.kvp });
  },
};

test.each(Object.keys(INTERRUPTIONS))('%s in the middle of a purchase leaves it whole or undone', async (name) => {
  const found = [];
  for (const ms of [0, 50, 500, 1200]) {
    const { world, red } = await startShopping();
    await world.advance(1200);
    red.send(Trade, buy('ball', 3));
    if (ms) await world.advance(ms);
    const after = await INTERRUPTIONS[name](world, red);
    const { id } = after.host.join({ ...ONE_LICENCE, light: true });
    await after.advance(300);
    const { money, items } = after.host.callExport('tallgrass', 'getInventory', id);
    found.push(`${money} ${items.ball ?? 0}`);
  }
  expect(found.filter((state) => !['1000 0', '700 3'].includes(state))).toEqual([]);
  expect(found.at(-1)).toBe('700 3');
  if (name === 'a crash') expect(found[0]).toBe('1000 0');
});

test('ITEM and SHOP are the same as their JSON entries', () => {
  const item = { name: 'tea', label: 'Green tea', description: 'Hot', icon: 'mug-hot' };
  const numbers = { buyPrice: 5, sellPrice: 2, stackAmount: 3, catchRate: 0.5 };
  const lines = Object.entries({ ...item, ...numbers }).map(([key, value]) => `${key} ${JSON.stringify(value)}`);
  const [json, uri] = [
    { 'items.json': [{ ...item, ...numbers }, { name: 'bare' }], 'shops.json': [{ name: 'cafe', items: ['tea'] }] },
    { 'a.uri': `ITEM\n${lines.join('\n')}\nITEM\nname bare\nSHOP\nname cafe\nitems tea` },
  ].map((files) => JSON.parse(runCli(['check', writeFolder(files), '--json']).stdout));
  expect(json.content.items).toContainEqual({ ...item, ...numbers });
  expect(uri).toEqual(json);
});
