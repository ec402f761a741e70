import { expect, it } from 'vitest';
import { openNui } from '../support/nui.ts';
import { npc, startUri } from '../support/uri.ts';

const BRANCHES = `tell "Hello, <b>you</b>.";
ask "Which way?" North South
    tell "Cold."
    input word "Why?" "A reason" _ 12
        tell "Because $word."
        tell "No reason."
    tell "Stay, then."`;

async function talk(interaction = BRANCHES) {
  const world = await startUri(npc({ interaction }));
  const player = world.session.join({ x: 9, y: 0 });
  await world.advance(1000);
  const nui = await openNui(player, world);
  const sees = (selector, ...texts) =>
    expect.poll(() => nui.advance(100).then(() => nui.texts(selector)), { timeout: 15_000 }).toEqual(texts);
  const says = (text) => sees('.dialogue-text', text);
  await sees('.prompt', 'E Talk to ada');
  player.client.pressKey('E');
  return { ...nui, player, sees, says, keyboard: nui.page.keyboard };
}

it('follows a branch by keyboard, types in the field, and gives the keyboard back', async () => {
  const { says, sees, keyboard, player } = await talk();
  await says('Hello, <b>you</b>.');
  expect(player.client.focus.keyboard).toBe(true);
  await keyboard.press('e');
  await says('Which way?');
  await keyboard.press('ArrowDown');
  await keyboard.press('Enter');
  await says('Why?');
  await keyboard.type('e1 <i>x');
  await keyboard.press('Backspace');
  await keyboard.press('Enter');
  await says('Because e1 <i>.');
  await keyboard.press('Enter');
  await sees('.prompt', 'E Talk to ada');
  expect(player.client.focus.keyboard).toBe(false);
});

it('follows a branch by mouse', async () => {
  const { says, click, keyboard } = await talk();
  await says('Hello, <b>you</b>.');
  await click('.dialogue-confirm');
  await says('Which way?');
  await click('.dialogue-option:nth-child(2)');
  await says('Why?');
  await keyboard.type('far too long a reason');
  await click('.dialogue-confirm');
  await says('Because far too long.');
});

it.each([
  ['1', 'Cold.'],
  ['Escape', 'Stay, then.'],
  ['Backspace', 'Stay, then.'],
])('answers a step once, ignores a held key, and takes %s', async (key, reply) => {
  const { says, keyboard, answered } = await talk();
  await says('Hello, <b>you</b>.');
  await keyboard.press('e');
  await keyboard.down('Enter');
  await says('Which way?');
  await keyboard.down('Enter');
  await keyboard.press(key);
  await says(reply);
  expect(answered.filter((name) => name === 'dialogue:answer')).toHaveLength(2);
});

it('fits a long text and twenty options on the screen', async () => {
  const text = 'A long story. '.repeat(120).trim();
  const options = Array.from({ length: 20 }, (_, index) => `"Option ${index + 1}"`);
  const { says, keyboard, page } = await talk(`ask "${text}" ${options.join(' ')}`);
  await says(text);
  await keyboard.press('ArrowUp');
  const [box, last] = await page.evaluate(() =>
    ['.dialogue', '.dialogue-option:last-child'].map((one) =>
      document.querySelector(one).getBoundingClientRect().toJSON(),
    ),
  );
  expect(box.top).toBeGreaterThan(0);
  expect(last.bottom).toBeLessThan(box.bottom);
});

it('keeps markup as text in options and fields, and has the caret again after a menu', async () => {
  const markup = '<img src=x onerror=ran=1>';
  const { says, sees, keyboard, page, player } = await talk(`ask "${markup}" "${markup}"
    input word "Why?" "${markup}" "${markup}" 40
        tell "$word"`);
  await sees('.dialogue-text, .dialogue-option span', markup, markup);
  await keyboard.press('Enter');
  await says('Why?');
  player.client.callExport('tallgrass', 'ConfirmShow', 'Sure?');
  await sees('.menu-title', 'Sure?');
  await keyboard.press('Escape');
  await sees('.menu-title');
  for (const key of ['End', '!', 'Enter']) await keyboard.press(key);
  await says(`${markup}!`);
  expect(await page.evaluate(() => [document.images.length, window.ran])).toEqual([0, undefined]);
});
