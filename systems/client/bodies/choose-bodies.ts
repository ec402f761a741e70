import { BODY_HYSTERESIS, Body, Drawn } from '../../../components/body.ts';
import { Networked } from '../../../components/networked.ts';
import { Settings } from '../../../components/settings.ts';
import { defineSystem, type Entity, Position, Self, type World } from '../../../ecs/index.ts';
import { distanceBetween } from '../../shared/geometry.ts';
import { locate } from '../../shared/movement.ts';
import { ownPosition } from '../avatar/module.ts';
import { Peds } from './port.ts';
import { Stage } from './stage.ts';

/** The pool holds 256 peds, and the game crashes if it is full when a networked one arrives. Bodies give way first. */
export const SAFE_POOL_SIZE = 230;

function modelsOf(world: World, entity: Entity): string[] {
  const body = world.get(entity, Body);
  return body ? [body.model, body.standIn] : [];
}

/** Gives the ped budget to the nearest entities whose models load, and takes it from the rest. */
export const chooseBodies = defineSystem({
  name: 'choose-bodies',
  period: 250,
  run(world) {
    const stage = world.service(Stage);
    const entities = world.query([Body, Position], [Self, Networked]).entities();
    const from = ownPosition(world);
    const settings = world.single(Settings);
    if (!from || !settings) return;
    const inRange = entities
      .map((entity) => {
        const distance = distanceBetween(from, locate(world, entity) ?? from);
        return { entity, distance: world.has(entity, Drawn) ? distance - BODY_HYSTERESIS : distance };
      })
      .filter(({ distance }) => distance <= settings.bodyRange)
      .sort((a, b) => a.distance - b.distance);
    const room = inRange.length > 0 ? stage.peds.size + SAFE_POOL_SIZE - world.service(Peds).countAll() : 0;
    const budget = Math.min(settings.maxPeds, room);
    const [chosen, failing]: Entity[][] = [[], []];
    for (const { entity } of inRange) {
      if (chosen.length >= budget) break;
      const isFailing = !world.has(entity, Drawn) && stage.wardrobe.isStillFailing(modelsOf(world, entity));
      (isFailing ? failing : chosen).push(entity);
    }
    for (const entity of stage.peds.keys()) if (!chosen.includes(entity)) world.remove(entity, Drawn);
    stage.waiting = chosen.filter((entity) => !world.has(entity, Drawn));
    stage.wardrobe.releaseAllBut([...stage.waiting, ...failing].flatMap((entity) => modelsOf(world, entity)));
  },
});
