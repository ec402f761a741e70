import { BODY_HYSTERESIS } from '../../../components/body.ts';
import { Prop, PropDrawn } from '../../../components/decor.ts';
import { Settings } from '../../../components/settings.ts';
import { defineService, defineSystem, Position, type World } from '../../../ecs/index.ts';
import { distanceBetween } from '../../shared/geometry.ts';
import { ownPosition } from '../avatar/module.ts';
import type { Wardrobe } from '../bodies/wardrobe.ts';
import { GameDecor } from './port.ts';

const MAX_PROPS = 64;
const PROPS_PER_RUN = 8;

export const PropModels = defineService<Wardrobe>('PropModels');

/** An object lives exactly as long as its entity's `PropDrawn`. */
export function tieProps(world: World): void {
  const { handle } = world.store(PropDrawn).fields;
  world.watch(
    PropDrawn,
    (_entity, change, slot) => change === 'removed' && world.service(GameDecor).deleteProp(handle[slot]),
  );
  for (const component of [Prop, Position]) world.watch(component, (entity) => world.remove(entity, PropDrawn));
}

export const placeProps = defineSystem({
  name: 'place-props',
  period: 500,
  run(world) {
    const from = ownPosition(world);
    const range = world.single(Settings)?.bodyRange;
    if (!from || range === undefined) return;
    const [game, wardrobe] = [world.service(GameDecor), world.service(PropModels)];
    const props = world
      .query([Prop, Position])
      .entities()
      .map((entity) => {
        const at = world.get(entity, Position) ?? from;
        const handle = world.get(entity, PropDrawn)?.handle;
        return { entity, at, handle, distance: distanceBetween(from, at) - (handle ? BODY_HYSTERESIS : 0) };
      });
    const awaited: string[] = [];
    let made = 0;
    for (const [rank, { entity, at, handle, distance }] of props.sort((a, b) => a.distance - b.distance).entries()) {
      const isWanted = rank < MAX_PROPS && distance <= range;
      if (handle && !(isWanted && game.propExists(handle))) world.remove(entity, PropDrawn);
      if (handle || !isWanted) continue;
      const model = world.get(entity, Prop)?.model ?? '';
      const created =
        made < PROPS_PER_RUN && wardrobe.loaded([model]) ? game.createProp(model, at, at.heading) : undefined;
      if (created === undefined) awaited.push(model);
      else {
        world.set(entity, PropDrawn, { handle: created });
        made++;
      }
    }
    wardrobe.releaseAllBut(awaited);
  },
});
