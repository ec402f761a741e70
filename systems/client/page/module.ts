import { defineModule, provide } from '../../../ecs/index.ts';
import { MirrorFeed } from '../../../ecs/mirror/feed.ts';
import { Bus, PageBus, PageReady } from './bus.ts';
import { Focus, FocusStack, lockControls } from './focus.ts';
import { Feed, mirrorToPage, postPatch } from './mirror.ts';
import { GamePage } from './port.ts';

export const pageModule = defineModule({
  name: 'page',
  services: [
    provide(Bus, (world) => new PageBus(world)),
    provide(Feed, (world) => new MirrorFeed(world)),
    provide(Focus, (world) => new FocusStack(world.service(GamePage))),
  ],
  systems: [mirrorToPage, lockControls],
  onModuleInit: (world) => world.on(PageReady, () => postPatch(world, world.service(Feed).takeSnapshot())),
});
