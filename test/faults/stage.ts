import { startGame } from '../game/support.ts';
import { NO_CHECKS, NO_CHUNKS } from '../spawning/support.ts';
import { entry } from '../support/world.ts';
import { loadPage } from './page.ts';
import { PROBE } from './probe.ts';

export const TICK = 50;
export const FRAME = 25;

/** The ball never misses. */
const ITEMS = [{ name: 'ball', buyPrice: 100, catchRate: 2 }, { name: 'berry' }, { name: 'rock' }];

/** The built resource on flat land, with real clients whose pages load when their resource starts, as in the game. */
export async function startStage(source, { resources = {}, ...options } = {}) {
  const world = await startGame(source, {
    spawns: [entry()],
    server: { ...NO_CHECKS, ...NO_CHUNKS, catchChanceByTier: { E: 1 } },
    files: { 'items.json': ITEMS },
    terrain: { groundZ: () => 30, waterZ: () => undefined },
    frameMs: FRAME,
    resources: { probe: PROBE, ...resources },
    ...options,
  });
  const { host } = world;
  const seats = new Set();

  function join({ x = 9, y = 0, hasPage = true, ...more } = {}) {
    const player = host.join({ position: { x, y, z: 31 }, ...more });
    const seat = {
      player,
      client: player.client,
      page: undefined,
      reload() {
        seat.page?.unload();
        seat.page = loadPage(player, host);
      },
      drop() {
        seats.delete(seat);
        player.drop();
      },
    };
    player.client.on('onClientResourceStart', (name) => name === 'tallgrass' && hasPage && seat.reload());
    player.client.on(
      'onClientResourceStop',
      (name) => name === 'tallgrass' && Object.assign(seat, { page: undefined }),
    );
    seats.add(seat);
    return seat;
  }

  return Object.assign(world, { seats, join });
}
