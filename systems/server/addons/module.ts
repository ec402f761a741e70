import { DIRECTIVES, uriPatternsOf } from '../../../components/addons.ts';
import { defineModule, type Module, type World } from '../../../ecs/index.ts';
import { GameAddons, hostAddons } from '../../shared/addons.ts';
import { ContentFiles, Contents } from '../content/keeper.ts';

function contentPathsOf(world: World, resource: string): string[] {
  const port = world.service(GameAddons);
  const disk = world.service(ContentFiles);
  const patterns = uriPatternsOf((directive) => port.metadata(resource, directive));
  const scripts = patterns.length > 0 ? disk.findScripts(resource, patterns) : [];
  return [...port.metadata(resource, DIRECTIVES.content).map((folder) => disk.pathIn(resource, folder)), ...scripts];
}

/** Content is read again once the addon's vocabulary is wired, and before its own later hooks. */
function contentOf(world: World, resource: string): Module | undefined {
  const paths = contentPathsOf(world, resource);
  if (paths.length === 0 && world.service(GameAddons).metadata(resource, DIRECTIVES.server).length === 0)
    return undefined;
  const keeper = world.service(Contents);
  return defineModule({
    name: `addon:${resource}`,
    onModuleInit: (own) => own.onStop(keeper.addSource(() => contentPathsOf(world, resource))),
    onApplicationBootstrap: () => keeper.refresh(),
  });
}

/** It comes last in the list, so that addons find every built-in module ready. */
export const addonsModule = defineModule({
  name: 'addons',
  onReady(world) {
    hostAddons(world, (resource) => contentOf(world, resource));
    world.service(Contents).startReporting();
  },
});
