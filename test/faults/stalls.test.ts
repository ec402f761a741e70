import { expect, test } from 'vitest';
import { spawnAt } from '../game/support.ts';
import { expectSound } from './soundness.ts';
import { startStage } from './stage.ts';
import { atAnyTick } from './sweep.ts';

const STALLS = {
  'the server': ({ host }, ms) => host.stallServer(ms),
  'the clients': ({ seats }, ms) => {
    for (const { client } of seats) client.stall(ms);
  },
  'both sides': ({ host }, ms) => host.stall(ms),
};

for (const [who, stall] of Object.entries(STALLS)) {
  atAnyTick(`a five-second stall of ${who}`, async (play) => {
    const end = play.host.now + 5000;
    stall(play, 5000);
    while (play.host.now < end) await play.tick();
  });
}

// Wandering and the sky's clock are functions of the time, and a quiet world sends nothing that would correct it.
async function startQuiet() {
  const stage = await startStage('');
  stage.join();
  spawnAt(stage, { x: 40, y: 0 });
  await stage.advance(3000);
  return stage;
}

test.each(Object.keys(STALLS))('in a quiet world, clocks agree again after a stall of %s', async (who) => {
  const stage = await startQuiet();
  STALLS[who](stage, 5000);
  await stage.advance(7000);
  await expectSound(stage);
  stage.host.meter.reset();
  await stage.advance(10_000);
  expect(stage.host.meter.of('tallgrass').eventsSent).toBe(0);
});

test.each(Object.keys(STALLS))('in a quiet world, short hitches of %s do not add up', async (who) => {
  const stage = await startQuiet();
  for (let hitch = 0; hitch < 40; hitch++) {
    STALLS[who](stage, 300);
    await stage.advance(500);
  }
  await stage.advance(2000);
  await expectSound(stage);
});
