import { Settings } from '../../../components/settings.ts';
import { defineModule, type Module, provide } from '../../../ecs/index.ts';
import type { Content } from '../../../loader/definitions.ts';
import { WorldContent } from './content.ts';

export function createContentModule(content: Content): Module {
  return defineModule({
    name: 'content',
    components: [Settings],
    services: [provide(WorldContent, () => content)],
    onModuleInit(world) {
      const { locale, bodies } = content.config;
      world.spawn(Settings.with({ locale, maxPeds: bodies.maxPeds, bodyRange: bodies.range }));
    },
  });
}
