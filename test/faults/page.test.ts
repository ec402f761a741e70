import { expect, test } from 'vitest';
import { npc } from '../support/uri.ts';
import { expectSound } from './soundness.ts';
import { startStage } from './stage.ts';
import { atAnyTick } from './sweep.ts';

atAnyTick('a reload of the page', (play) => play.red.page && play.red.reload());

atAnyTick('a reload of the page that takes a second', async (play) => {
  play.red.page?.unload();
  await play.advance(1000);
  play.red.reload();
});

test('a talk takes no focus until there is a page to show it', async () => {
  const stage = await startStage(npc({ interaction: 'tell Hello' }));
  const seat = stage.join({ hasPage: false });
  await stage.advance(1500);
  seat.client.pressKey('E');
  await stage.advance(5000);
  expect(seat.client.focus).toMatchObject({ keyboard: false, cursor: false });
  seat.reload();
  await stage.advance(500);
  expect(seat.client.focus.keyboard).toBe(true);
  await expectSound(stage);
});
