import { Animations } from '../../sim/host/client/animations.ts';
import { npc, startUri } from '../support/uri.ts';

/** A line whose results are logged as 1, 2 and so on. */
export const reporting = (line, results = 2) =>
  [line, ...Array.from({ length: results }, (_, index) => `    serverLog r${index + 1}`)].join('\n');

/** Runs the tree with the nearest player in `$p`. */
export const withPlayer = (tree) => `getClosestPlayer p\n${tree.replace(/^/gm, '    ')}`;

/** A line that never runs its branch, but earns the NPC a networked body. */
const MAY_FIGHT = 'if false\n    combatClosestPlayer\n';

export const BODIES = ['local', 'networked'];

/** One NPC at 10, 0 and a player at 0, 0. */
export async function stage(behaviour, { body = 'local', others = '', options = {}, ...more } = {}) {
  const world = await startUri(
    npc({ behaviour: (body === 'local' ? '' : MAY_FIGHT) + behaviour, ...more }) + others,
    options,
  );
  const player = world.session.join({ x: 0, y: 0 });
  const { client } = player;
  /** The results since the last call, without repeats. */
  const results = () =>
    world
      .logged()
      .filter((line, index, all) => line !== all[index - 1])
      .map((line) => (/^r\d$/.test(line) ? Number(line[1]) : line));
  return { ...world, player, client, results, ped: () => client.peds[0], animations: client.part(Animations) };
}
