import { MIRROR_CHANNEL, type MirrorUpdate, PAGE_READY } from '../../../components/page.ts';
import { defineEvent, defineModule, defineService, defineSystem, provide, type World } from '../../../ecs/index.ts';
import { MirrorFeed } from '../../../ecs/mirror/feed.ts';
import type { MirrorPatch } from '../../../ecs/mirror/patch.ts';
import { FocusStack, PageFocus } from './focus.ts';
import { GamePage } from './port.ts';

/** The page has started over, and has lost whatever the player was doing in it. */
export const PageReloaded = defineEvent('pageReloaded');

const Mirroring = defineService<{ feed: MirrorFeed; isPageReady: boolean }>('Mirroring');

function post(world: World, patch: MirrorPatch): void {
  const data: MirrorUpdate = { ...patch, serverTime: world.serverTime };
  world.service(GamePage).post({ kind: 'event', channel: MIRROR_CHANNEL, data });
}

const mirrorToPage = defineSystem({
  name: 'mirror-to-page',
  phase: 'sync',
  run(world) {
    const { feed, isPageReady } = world.service(Mirroring);
    // Taken even with no page to send it to, so that changes do not pile up.
    const patch = feed.takePatch();
    if (patch && isPageReady) post(world, patch);
  },
});

export const pageModule = defineModule({
  name: 'page',
  services: [
    provide(Mirroring, (world) => ({ feed: new MirrorFeed(world), isPageReady: false })),
    provide(PageFocus, (world) => new FocusStack(world.service(GamePage))),
  ],
  systems: [mirrorToPage],
  onReady(world) {
    const mirroring = world.service(Mirroring);
    world.service(GamePage).onCall(PAGE_READY, () => {
      if (mirroring.isPageReady) world.emit(PageReloaded, undefined);
      mirroring.isPageReady = true;
      post(world, mirroring.feed.takeSnapshot());
    });
  },
});
