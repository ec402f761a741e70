import { npc, startUri } from '../support/uri.ts';

/** A line whose results are logged as 1, 2 and so on. */
export const logging = (line, count = 2) =>
  [line, ...Array.from({ length: count }, (_, index) => `    serverLog ${index + 1}`)].join('\n');

/** Ada at 10, 0 with this behaviour, and a player at the origin. */
export async function stage(behaviour, { more = '', ...options } = {}) {
  const terrain = { groundZ: () => 30, waterZ: () => undefined };
  const world = await startUri(npc({ behaviour }) + more, { terrain, ...options });
  const join = (x = 0, y = 0) => world.host.join({ position: { x, y, z: 31 } });
  /** The results since the last call, without repeats. */
  const results = () =>
    world
      .logged()
      .filter((line, index, all) => line !== all[index - 1])
      .join('');
  return Object.assign(world, { player: join(), join, results, oneSync: world.host.oneSync });
}
