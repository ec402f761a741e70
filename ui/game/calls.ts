import type { GameCalls } from '../../components/game-pages.ts';
import { createFetchNui, type FetchNui } from '../bus/calls.ts';

const call = createFetchNui<GameCalls>();

/** Calls the client. A failure is logged, and gives `undefined`. */
export const ask: FetchNui<GameCalls> = (channel, ...rest) =>
  call(channel, ...rest).catch((error) => void console.error(error) as never);
