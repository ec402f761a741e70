import { expect, test } from 'vitest';
import { Dialogue } from '../../components/dialogue.ts';
import { expectSurvived, startPlay } from './play-through.ts';
import { expectGone, expectSound } from './soundness.ts';
import { atAnyTick, PLAY_TICKS } from './sweep.ts';

test('with no fault, the play-through ends within the ticks that are swept', async () => {
  const play = await startPlay();
  expect(await play.finish()).toBeLessThanOrEqual(PLAY_TICKS);
  await expectSurvived(play);
});

atAnyTick(
  'a restart',
  (play) => {
    const before = play.reached();
    play.host.restart('tallgrass');
    expect([play.saved(), play.reached()]).toEqual([before, before]);
  },
  { samples: 5 },
);

atAnyTick('a stop, and a start a second later', async (play) => {
  const before = play.reached();
  play.host.stop('tallgrass');
  await play.advance(1000);
  expectGone(play);
  expect(play.saved()).toBe(before);
  play.host.start('tallgrass');
});

async function dropAndReturn(play) {
  const before = play.reached();
  const { id } = play.red.player;
  play.red.drop();
  await play.advance(2500);
  await expectSound(play);
  expect(play.saved()).toBe(before);
  play.red = play.joinRed({ id });
}

atAnyTick('a drop, and a return under the same server id', dropAndReturn);

const STEPS_OF_A_TALK = {
  'a me': (line) => line?.type === 'me',
  'an input': (line) => line?.type === 'input',
  'a wait': (line, seen) => !line && seen.has('input'),
  'a timed tell': (line) => line?.text.startsWith('Well met'),
  "a quest's offer": (line) => line?.type === 'ask',
  'a shop': (_line, _seen, page) => page.pages().length > 0,
  "a quest's reward": (line) => line?.text === 'Thanks',
  'the last tell': (line) => line?.text === 'Bye',
};

test.each(Object.keys(STEPS_OF_A_TALK))('a drop during %s', async (name) => {
  const play = await startPlay();
  const seen = new Set();
  for (let ticks = 0; ; ticks++) {
    expect(ticks, 'ticks before that step').toBeLessThan(PLAY_TICKS);
    const { page } = play.red;
    const line = page?.mirror.single(Dialogue);
    if (page && STEPS_OF_A_TALK[name](line, seen, page)) break;
    seen.add(line?.type);
    await play.tick();
  }
  await dropAndReturn(play);
  await expectSurvived(play);
});
