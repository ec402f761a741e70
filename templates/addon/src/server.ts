import { defineModule, defineSystem, type Entity, Player, type World } from 'tallgrass';
import { defineAction } from 'tallgrass/server';
import { Playtime } from './components.ts';

const countSeconds = defineSystem({
  name: 'my-addon:count-seconds',
  query: [Player, Playtime],
  period: 1000,
  each(world: World, player: Entity): void {
    const playtime = world.get(player, Playtime);
    if (!playtime) return;
    const seconds = playtime.seconds + 1;
    world.set(player, Playtime, { seconds });
    if (seconds === playtime.goal) {
      world.log.info(`my-addon: ${world.get(player, Player)?.name} has played for ${seconds} seconds.`);
    }
  },
});

/** content/timekeeper.uri uses it. */
const resetPlaytime = defineAction({
  name: 'resetMyAddonPlaytime',
  help: "Starts the player's count again.",
  only: 'interaction',
  run: (world, _args, { player }): void => world.set(player, Playtime, { seconds: 0 }),
});

export default defineModule({ name: 'my-addon:playtime', systems: [countSeconds], actions: [resetPlaytime] });
