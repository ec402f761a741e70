import { MIRROR_CHANNEL, type MirrorUpdate } from '../../../components/page.ts';
import { defineService, defineSystem, type World } from '../../../ecs/index.ts';
import type { MirrorFeed } from '../../../ecs/mirror/feed.ts';
import type { MirrorPatch } from '../../../ecs/mirror/patch.ts';
import { Bus } from './bus.ts';

export const Feed = defineService<MirrorFeed>('MirrorFeed');

export function postPatch(world: World, patch: MirrorPatch): void {
  const update: MirrorUpdate = { ...patch, serverTime: world.serverTime };
  world.service(Bus).emit(MIRROR_CHANNEL, update);
}

export const mirrorToPage = defineSystem({
  name: 'mirror-to-page',
  phase: 'sync',
  run(world) {
    // Taken even with no page to send it to, so that changes do not pile up. A page starts from a snapshot.
    const patch = world.service(Feed).takePatch();
    if (patch && world.service(Bus).isReady) postPatch(world, patch);
  },
});
