import { test } from 'vitest';
import { expectSurvived, startPlay } from './play-through.ts';

/** With no fault the play-through is over by this tick. A test keeps that true. */
export const PLAY_TICKS = 50;

export const IS_EXHAUSTIVE = process.env.TALLGRASS_FAULTS === 'all';

let sweeps = 0;

/**
 * Strikes the play-through with a fault at one tick, a test for each, and checks what is left. With TALLGRASS_FAULTS=all
 * that is every tick; otherwise a few, which differ from one fault to the next. `strike` may give excuses for the check.
 */
export function atAnyTick(fault, strike, { samples = 2, options = () => ({}) } = {}) {
  const stride = IS_EXHAUSTIVE ? 1 : Math.ceil(PLAY_TICKS / samples);
  const offset = (7 + 5 * sweeps++) % stride;
  const ticks = Array.from({ length: PLAY_TICKS + 1 }, (_, tick) => tick).filter((tick) => tick % stride === offset);
  test.each(ticks)(`${fault}, at tick %i`, async (tick) => {
    const play = await startPlay(options());
    await play.tick(tick);
    await expectSurvived(play, await strike(play));
  });
}
