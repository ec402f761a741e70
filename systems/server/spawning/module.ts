import { GroundAnswer } from '../../../components/ground.ts';
import { PlayerLeft, PlayerReady } from '../../../components/player.ts';
import { type Dispose, defineExport, defineModule, type Entity, handleRequest, provide } from '../../../ecs/index.ts';
import { ContentChanged, WorldContent } from '../content/content.ts';
import { scheduleChecks } from './checks.ts';
import { despawn } from './despawn.ts';
import { enterChunk, fillChunks, InChunk } from './fill-chunks.ts';
import { checkSpawn, getOdds } from './odds-endpoints.ts';
import { Spawner, Spawning } from './spawner.ts';

/** Natural spawning and despawning. */
export const spawningModule = defineModule({
  name: 'spawning',
  components: [InChunk],
  services: [provide(Spawning, (world) => new Spawner(world))],
  systems: [fillChunks, despawn],
  commands: [checkSpawn],
  exports: [
    getOdds,
    defineExport({
      name: 'getSpawnStats',
      run(world) {
        const { refusals, chunks } = world.service(Spawning);
        return { refusals: refusals.counts, chunkSize: chunks.size, blockedChunks: chunks.listBlocked() };
      },
    }),
  ],
  requests: [
    handleRequest(GroundAnswer, {
      allow: 'everyone',
      throttle: { limit: 30, windowMs: 1000 },
      run: (world, player, { id, findings }) => world.service(Spawning).survey.answer(player, id, findings),
    }),
  ],
  onModuleInit(world) {
    const checks = new Map<Entity, Dispose>();
    world.on(PlayerReady, ({ player }) => {
      checks.set(player, scheduleChecks(world, player));
      enterChunk(world, player);
    });
    world.on(PlayerLeft, ({ player }) => {
      checks.get(player)?.();
      checks.delete(player);
    });
    world.on(ContentChanged, ({ previous }) => {
      if (previous.serverConfig.spawnRandomPeriod === world.service(WorldContent).serverConfig.spawnRandomPeriod)
        return;
      for (const [player, cancel] of checks) {
        cancel();
        checks.set(player, scheduleChecks(world, player));
      }
    });
  },
});
