import { Settings } from '../../../components/settings.ts';
import { defineModule, type Module, provide } from '../../../ecs/index.ts';
import { modulesOff } from '../switches.ts';
import { ContentChanged, WorldContent } from './content.ts';
import { ContentKeeper, Contents } from './keeper.ts';
import { continueReload, reloadContent } from './reload.ts';

/** `builtIn` are the modules that start with it, whose vocabulary the first reading needs. */
export function createContentModule(builtIn: readonly Module[]): Module {
  const module: Module = defineModule({
    name: 'content',
    components: [Settings],
    services: [
      provide(Contents, (world) => new ContentKeeper(world, [module, ...builtIn])),
      provide(WorldContent, (world) => world.service(Contents).content),
    ],
    systems: [continueReload],
    commands: [reloadContent],
    onModuleInit(world) {
      const entity = world.spawn(Settings.with({ modulesOff: modulesOff(world.service(WorldContent).config.modules) }));
      const publish = (): void => {
        const { locale, bodies } = world.service(WorldContent).config;
        world.set(entity, Settings, { locale, maxPeds: bodies.maxPeds, bodyRange: bodies.range });
      };
      publish();
      world.on(ContentChanged, publish);
    },
  });
  return module;
}
