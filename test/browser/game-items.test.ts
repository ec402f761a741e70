import { expect, test } from 'vitest';
import { ReadBag } from '../../components/items.ts';
import { REQUEST_EVENT } from '../../components/network.ts';
import { npc } from '../support/uri.ts';
import { MARKUP, startGame } from './game-support.ts';

const trader = (interaction = 'openShop stall;\ntell Bye') => npc({ at: '1 0 31 0', interaction });

test('F1 lists the pages of the modules that are on, in the language of the player', async () => {
  const { client, player, sees, press, hasFocus, advance } = await startGame({ modules: { party: false } });
  client.pressKey('F1');
  await sees('.menu-label', 'Bag', 'Journal');
  await press('Escape');
  await hasFocus(false);
  player.command('tallgrassLanguage es');
  await advance(300);
  client.pressKey('F1');
  await sees('.menu-label', 'Mochila', 'Diario');
  await press('Enter');
  await sees('.game-summary', expect.stringMatching(/^\$00 de \d+ huecos$/));
  await sees('.menu-empty', 'Aquí no hay nada.');
});

test('the bag is read when it opens, keeps text as text, and comes back after a reload', async () => {
  const { call, open, sees, sent, reload, press, hasFocus } = await startGame();
  call('giveItem', 'ball', 3);
  call('giveMoney', 12500);
  expect(sent(ReadBag.name)).toBe(0);
  await open('Bag');
  await sees('.menu-label', 'Ball × 3');
  await sees('.menu-description', MARKUP);
  await sees('.game-summary strong', '$12\u00a0500');
  call('giveItem', 'pearl', 1);
  await reload();
  await sees('.menu-label', 'Ball × 3', 'Pearl × 1');
  await press('Escape');
  await hasFocus(false);
});

test('a page that the server refuses says so, and can try again', async () => {
  const { player, open, until, texts, advance, press, sees } = await startGame();
  const useUpThrottle = () => [1, 2, 3, 4].map(() => player.emitNet(REQUEST_EVENT, ReadBag.name, null));
  await open('Bag');
  await until(() => useUpThrottle() && texts('.menu-text')).toEqual(['The server did not answer.']);
  await advance(1200);
  await press('Enter');
  await sees('.game-summary strong', '$0');
});

test('the shop buys and sells by keyboard, says how each trade went, and the talk goes on', async () => {
  const { call, talk, sees, press, hasFocus } = await startGame({ source: trader() });
  call('giveMoney', 1250);
  await talk();
  await sees('.menu-description', 'Buy $100 · Sell $40', 'Sell $1\u00a0500');
  await press('Enter');
  await sees('.menu-text', MARKUP);
  for (const key of ['1', '5', 'Backspace', '1', 'ArrowRight']) await press(key).then(() => sees('.shop-result', ''));
  await sees('.menu-label', 'Buy 12 for $1\u00a0200', 'Sell 12 for $480');
  await press('Enter', 'Enter');
  await sees('.shop-result', 'Bought 12 for $1\u00a0200.');
  await sees('.game-summary strong, .shop-held', '$50', 'You have 12');
  await press('Enter');
  await sees('.shop-result', 'Not enough money.');
  await press('ArrowLeft', 'ArrowDown');
  await sees('.is-selected', 'Sell 11 for $440');
  await press('Enter');
  await sees('.shop-result', 'Sold 11 for $440.');
  await press('Enter');
  await sees('.shop-result', 'You have too few.');
  expect(call('getInventory')).toEqual({ money: 490, items: { ball: 1 } });
  await press('Backspace');
  await sees('.menu-title', 'Stall');
  await press('Escape');
  await sees('.dialogue-text', 'Bye');
  await sees('.menu');
  await press('Enter');
  await hasFocus(false);
});

test('the shop works by mouse, tells of a full bag, and closes when the talk is cut short', async () => {
  const { call, talk, sees, pick, player, hasFocus } = await startGame({ source: trader() });
  call('giveMoney', 100);
  while (call('giveItem', 'pearl', 1));
  await talk();
  await pick('Ball');
  await pick('Buy 1');
  await sees('.shop-result', 'You have no room for that.');
  await pick('Back');
  await pick('Pearl');
  await pick('−10', 'button');
  await pick('+10', 'button');
  await pick('Sell 11');
  await sees('.game-summary strong', '$16\u00a0600');
  player.position.x = 50;
  await sees('.menu');
  await hasFocus(false);
});

test('a shop that opens as the last one closes is shown', async () => {
  const source = trader('openShop stall;\nopenShop stall;\ntell Bye');
  const { talk, sees, press, sent, until } = await startGame({ source });
  await talk();
  for (const closed of [1, 2]) {
    await sees('.menu-title', 'Stall');
    await press('Escape');
    await until(() => sent('shop:close')).toBe(closed);
  }
  await sees('.dialogue-text', 'Bye');
});
