import { defineExport, defineModule } from '../../ecs/index.ts';

export const statsModule = defineModule({
  name: 'stats',
  exports: [
    defineExport({
      name: 'getStats',
      run: (world) => ({
        tick: world.tick,
        entities: world.entityCount,
        components: Object.fromEntries(
          world.components().map((component) => [component.name, world.store(component).count]),
        ),
        systems: world.timings(),
      }),
    }),
    defineExport({ name: 'resetStats', run: (world) => world.resetTimings() }),
  ],
});
