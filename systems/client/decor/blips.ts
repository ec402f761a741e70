import { Blip } from '../../../components/decor.ts';
import { Bucket, Player } from '../../../components/player.ts';
import { Settings } from '../../../components/settings.ts';
import { localise } from '../../../components/text.ts';
import type { Entity, World } from '../../../ecs/index.ts';
import { GameDecor } from './port.ts';

/** Keeps the map's blips equal to the `Blip`s of the player's own routing bucket, in the player's language. */
export function showBlips(world: World): void {
  const game = world.service(GameDecor);
  const removers = new Map<Entity, () => void>();

  function renew(entity: Entity, isGoing = false): void {
    removers.get(entity)?.();
    removers.delete(entity);
    const blip = world.get(entity, Blip);
    if (!blip || isGoing || blip.bucket !== (world.single(Bucket)?.id ?? 0)) return;
    const label = localise(blip.label, world.single(Player)?.locale ?? '', world.single(Settings)?.locale ?? '');
    const handle = game.addBlip(blip, { ...blip, label });
    removers.set(
      entity,
      world.onStop(() => game.removeBlip(handle)),
    );
  }

  world.watch(Blip, (entity, change) => renew(entity, change === 'removed'));
  for (const component of [Bucket, Player, Settings]) {
    world.watch(component, () => {
      for (const entity of world.query([Blip]).entities()) renew(entity);
    });
  }
}
