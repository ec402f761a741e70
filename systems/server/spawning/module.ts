import { GroundAnswer } from '../../../components/ground.ts';
import { PlayerReady } from '../../../components/player.ts';
import { defineModule, handleRequest, provide } from '../../../ecs/index.ts';
import { scheduleChecks } from './checks.ts';
import { despawn } from './despawn.ts';
import { enterChunk, fillChunks, InChunk } from './fill-chunks.ts';
import { Spawner, Spawning } from './spawner.ts';

/** Natural spawning and despawning. */
export const spawningModule = defineModule({
  name: 'spawning',
  components: [InChunk],
  services: [provide(Spawning, (world) => new Spawner(world))],
  systems: [fillChunks, despawn],
  requests: [
    handleRequest(GroundAnswer, {
      allow: 'everyone',
      throttle: { limit: 30, windowMs: 1000 },
      run: (world, player, { id, findings }) => world.service(Spawning).survey.answer(player, id, findings),
    }),
  ],
  onModuleInit(world) {
    world.on(PlayerReady, ({ player }) => {
      scheduleChecks(world, player);
      enterChunk(world, player);
    });
  },
});
