import { type AddonScript, DIRECTIVES, LOAD_UI, UNLOAD_UI } from '../../../components/addons.ts';
import { defineModule, defineService, type Module, provide, type World } from '../../../ecs/index.ts';
import { hostAddons, readScripts, reportAddon } from '../../shared/addons.ts';
import { Bus, PageReady } from '../page/bus.ts';

/** The running addons' scripts for the page, by resource. */
const UiScripts = defineService<Map<string, AddonScript[]>>('UiScripts');

function sendToPage(world: World, resource: string, scripts: AddonScript[]): void {
  world
    .service(Bus)
    .request(
      LOAD_UI,
      { resource, scripts },
      ({ error }) => error && reportAddon(world, resource, `In the page: ${error}`),
    );
}

function uiOf(world: World, resource: string): Module | undefined {
  const scripts = readScripts(world, resource, DIRECTIVES.ui);
  if (scripts.length === 0) return undefined;
  const bus = world.service(Bus);
  return defineModule({
    name: `addon:${resource}`,
    onModuleInit() {
      world.service(UiScripts).set(resource, scripts);
      if (bus.isReady) sendToPage(world, resource, scripts);
    },
    onApplicationShutdown() {
      world.service(UiScripts).delete(resource);
      if (bus.isReady) bus.emit(UNLOAD_UI, resource);
    },
  });
}

/** It comes before the pages in the list, so that a fresh page has an addon's pages before it is asked to show one. */
export const addonUiModule = defineModule({
  name: 'addon-ui',
  services: [
    provide(UiScripts, (world) => {
      const all = new Map<string, AddonScript[]>();
      world.on(PageReady, () => {
        for (const [resource, scripts] of all) sendToPage(world, resource, scripts);
      });
      return all;
    }),
  ],
});

export const addonsModule = defineModule({
  name: 'addons',
  onReady: (world) => hostAddons(world, (resource) => uiOf(world, resource)),
});
