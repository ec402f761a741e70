import { startWorld } from '../support/world.ts';

export const NO_CHUNKS = { spawnChunkMinPokemon: 0 };
export const NO_CHECKS = { spawnRandomPeriod: 1000 };

/** A check each second that no limit stops. */
export const UNLIMITED = {
  ...NO_CHUNKS,
  spawnRandomPeriod: 1 / 60,
  spawnCloseDistanceBlock: 0,
  spawnWildAreaMaxCount: 10_000,
  spawnWildGlobalMaxCount: 10_000,
};

/** What spawns around one still player at 50, 50. */
export async function sample({ seconds = 60, player = {}, commands = [], server = {}, ...options } = {}) {
  const world = await startWorld({ ...options, server: { ...UNLIMITED, ...server } });
  for (const line of commands) world.command(line);
  world.surveyor(player);
  await world.advance(seconds * 1000);
  return world.spawned;
}

export const distinct = (spawned, key) =>
  [...new Set(spawned.map((spawn) => spawn[key]))].sort((a, b) => (a < b ? -1 : 1));
