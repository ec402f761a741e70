import { test } from 'vitest';
import { beginPlay, expectSurvived, startTown } from './play-through.ts';

/** With no fault the play-through is over by this tick. A test keeps that true. */
export const PLAY_TICKS = 50;

export const IS_EXHAUSTIVE = process.env.TALLGRASS_FAULTS === 'all';

let sweeps = 0;

/**
 * A test in which one player after another plays through, each struck by the fault at a later tick. With
 * TALLGRASS_FAULTS=all that is every tick; otherwise a few, which differ from one fault to the next.
 */
export function atAnyTick(fault, strike, { samples = 3, options = {} } = {}) {
  const stride = IS_EXHAUSTIVE ? 1 : Math.ceil(PLAY_TICKS / samples);
  const first = (7 + 5 * sweeps++) % stride;
  test(`${fault}, at any tick`, { timeout: 900_000 }, async () => {
    const town = await startTown(options);
    for (let tick = first; tick <= PLAY_TICKS; tick += stride) {
      // The last strike may have stopped one.
      for (const name of Object.keys(options.resources ?? {})) town.host.start(name);
      const play = beginPlay(town, `license:${tick}`);
      try {
        await play.tick(tick);
        await strike(play);
        await expectSurvived(play);
      } catch (cause) {
        throw new Error(`The fault at tick ${tick} was not survived.`, { cause });
      }
      play.red.drop();
    }
  });
}
