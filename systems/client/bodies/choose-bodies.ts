import { BODY_HYSTERESIS, Body, Drawn } from '../../../components/body.ts';
import { Networked } from '../../../components/networked.ts';
import { Settings } from '../../../components/settings.ts';
import { defineSystem, Position, Self } from '../../../ecs/index.ts';
import { distanceBetween } from '../../shared/geometry.ts';
import { locate } from '../../shared/movement.ts';
import { ownPosition } from '../avatar/module.ts';
import { Peds } from './port.ts';
import { Stage } from './stage.ts';

/** The pool holds 256 peds, and the game crashes if it is full when a networked one arrives. Bodies give way first. */
const SAFE_POOL_SIZE = 230;

/** Gives the ped budget to the nearest entities, and takes it from the rest. */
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
    const chosen = inRange.slice(0, Math.max(0, Math.min(settings.maxPeds, room))).map(({ entity }) => entity);
    for (const entity of stage.peds.keys()) if (!chosen.includes(entity)) world.remove(entity, Drawn);
    stage.waiting = chosen.filter((entity) => !world.has(entity, Drawn));
    const models = stage.waiting.map((entity) => world.get(entity, Body));
    stage.wardrobe.releaseAllBut(models.flatMap((body) => (body ? [body.model, body.standIn] : [])));
  },
});
