import { expect, it } from 'vitest';
import { SHIPPED_CONTENT } from '../../sim/paths.ts';
import { clickInNui, eventually, nuiHasKeys, openPlayground, position } from './playground-support.ts';

it("plays the starter line's first quest by hand", async () => {
  const { page, hud } = await openPlayground(SHIPPED_CONTENT, 'Galileo Observatory');
  const patiently = (step) => expect.poll(step, { timeout: 30_000, interval: 300 });

  /** A tap at a time, so that a slow machine cannot run past. */
  async function talkTo(name: string, east: number, north: number) {
    await nuiHasKeys(page, false);
    await patiently(async () => {
      if ((await hud('.prompt')).includes(`E Talk to ${name}`)) return true;
      const { x, y } = await position(page);
      await page.keyboard.press(x < east ? 'KeyD' : 'KeyA', { delay: 40 });
      await page.keyboard.press(y < north ? 'KeyW' : 'KeyS', { delay: 40 });
    }).toBe(true);
    await pressUntil('e', '.dialogue-text');
    await nuiHasKeys(page);
  }
  const pressUntil = (key: string, selector: string, text = '') =>
    patiently(async () => (await hud(selector)).some((one) => one.includes(text)) || page.keyboard.press(key)).toBe(
      true,
    );
  /** Reads on to the question that has this answer. */
  async function answer(option: string) {
    let passed = '';
    await patiently(async () => {
      const line = (await hud('.dialogue-text')).join();
      if ((await hud('.dialogue-option')).some((one) => one.includes(option))) return true;
      // Once a line, or on a slow machine a second press would answer the question.
      if (line === '' || line === passed) return false;
      passed = line;
      await nuiHasKeys(page);
      await page.keyboard.press('Enter');
    }).toBe(true);
    const question = await hud('.dialogue-text');
    await clickInNui(page, '.dialogue-option', option);
    await eventually(() => hud('.dialogue-text')).not.toEqual(question);
  }

  await talkTo('Professor Imani', -434, 1133);
  await answer('Squirtle');
  await answer('Accept');
  await eventually(() => hud('.quest-line')).toEqual(['Talk to Warden Marisol']);
  await talkTo('Warden Marisol', -426, 1134);
  await answer('Not now');
  await eventually(() => hud('.dialogue-option')).toEqual([]);
  await pressUntil('Enter', '.prompt');
  await eventually(() => hud('.quest-line.is-done')).toEqual(['Return to Professor Imani']);
  await talkTo('Professor Imani', -434, 1133);
  await answer('Accept');
  await eventually(() => hud('.quest-line')).toEqual(['Catch a wild Pokémon']);

  for (const [entry, ...labels] of [
    ['Bag', 'Poké Ball × 5'],
    ['Party', 'Squirtle'],
    ['Journal', 'Something in the grass', 'Paperwork'],
  ]) {
    await nuiHasKeys(page, false);
    await pressUntil('F1', '.menu-item', entry);
    await clickInNui(page, '.menu-item', entry);
    await eventually(() => hud('.menu-label')).toEqual(labels);
    await nuiHasKeys(page);
    await page.keyboard.press('Escape');
  }
});
