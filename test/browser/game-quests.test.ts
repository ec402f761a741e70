import { expect, test } from 'vitest';
import { GameMenus } from '../../sim/host/natives/client/dialogue.ts';
import { joinTalker } from '../support/dialogue.ts';
import { npc } from '../support/uri.ts';
import { MARKUP, startGame } from './game-support.ts';

const source = (more: string) => `${npc({ at: '1 0 31 0', more: 'label Ada', interaction: 'startQuest berries' })}
QUEST
id berries
name Berries
description "${MARKUP}"
goals
    picked 3 "Pick berries"
rewards
    money 500
    item 2 ball
${more}
`;

async function takeQuest(more = '') {
  const game = await startGame({ source: source(more) });
  await game.talk();
  await game.until(() => game.texts('.dialogue-option')).toHaveLength(2);
  await game.advance(500);
  await game.press('1');
  await game.sees('.quest-tracker .hud-title', 'Berries');
  return game;
}

test('the tracker follows the goals, names whom to return to, and goes with the reward', async () => {
  const { call, sees, talk, open } = await takeQuest();
  call('reportGoal', 'picked', {}, 2);
  await sees('.quest-line', 'Pick berries2/3');
  call('reportGoal', 'picked', {}, 1);
  await sees('.quest-line', 'Pick berries3/3', 'Return to Ada');
  await talk();
  await sees('.quest-tracker');
  await open('Journal');
  await sees('.menu-item', 'BerriesCompleted');
});

test('the time left runs with no message to the page, and then the quest has failed', async () => {
  const { advance, texts, sees, client, page } = await takeQuest('limit 2');
  const secondsLeft = async () => {
    const [, minutes, seconds] = /^(\d):(\d\d) left$/.exec((await texts('.is-time'))[0]);
    return minutes * 60 + Number(seconds);
  };
  await advance(6000);
  await page.waitForFunction(() => /^1:5[0-4]/.test(document.querySelector('.is-time').textContent));
  const [before, messages] = [await secondsLeft(), client.nui('tallgrass').messagesSent];
  await advance(30_000);
  await expect.poll(secondsLeft, { timeout: 15_000 }).toBe(before - 30);
  expect(client.nui('tallgrass').messagesSent).toBe(messages);
  await advance(90_000);
  await sees('.quest-line', 'Pick berries0/3', 'Failed');
});

test('the journal shows every detail, sets a waypoint, and abandons only after a yes', async () => {
  const details = 'author Bo\nduration 15\nprofile Walkers\ncategory Errand\ntheme Autumn\ncoords 120 -40';
  const { open, sees, press, pick, call, client, toasts } = await takeQuest(details);
  await open('Journal');
  await sees('.menu-item', 'BerriesIn progress · Errand');
  await press('Enter');
  await sees('.menu-text', MARKUP);
  await sees('.game-facts dd', '$500, Ball × 2', '15 min', 'Ada', 'Errand', 'Autumn', 'Walkers', 'Bo');
  call('reportGoal', 'picked', {}, 1);
  await sees('.menu .quest-line', 'Pick berries1/3');
  await press('Enter');
  await toasts('The place is marked on your map.');
  expect(client.part(GameMenus).waypoint).toEqual({ x: 120, y: -40 });
  await pick('Abandon');
  await pick('No', '.button');
  await sees('.menu-title', 'Berries');
  expect(call('getQuestStatus', 'berries')).toBe('active');
  await pick('Abandon');
  await sees('[data-id=confirm] .menu-title', 'Abandon “Berries”?');
  await press('Enter');
  await sees('.menu-empty', 'There is nothing here.');
  await sees('.quest-tracker');
});

test("another's offer is a question that can be declined, goes when it lapses, and can be accepted", async () => {
  const game = await startGame({ source: source('participants 2') });
  const { sees, press, pick, advance, hasFocus, call } = game;
  const leader = await joinTalker(game, { x: 2, name: MARKUP });
  async function invite() {
    await leader.play(1);
    await sees('.menu-title', `${MARKUP} invites you to join “Berries”`);
  }
  await invite();
  await press('Escape');
  await game.until(() => game.sent('quests:answer')).toBe(1);
  await advance(500);
  await invite();
  await advance(31_000);
  await sees('.menu');
  await hasFocus(false);
  expect([call('getQuestStatus', 'berries') ?? 'none', game.sent('quests:answer')]).toEqual(['none', 1]);
  await invite();
  await pick('Join', '.button');
  await sees('.quest-tracker .hud-title', 'Berries');
});
