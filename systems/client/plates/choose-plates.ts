import { Drawn } from '../../../components/body.ts';
import { PropDrawn } from '../../../components/decor.ts';
import { Npc } from '../../../components/npc.ts';
import { Plate } from '../../../components/plates.ts';
import { Pokemon } from '../../../components/pokemon.ts';
import { defineSystem, type Entity } from '../../../ecs/index.ts';
import { distanceBetween } from '../../shared/geometry.ts';
import { locate } from '../../shared/movement.ts';
import { ownPosition } from '../avatar/module.ts';
import { GameSight } from './port.ts';

const PLATE_RANGE = 25;
const MAX_PLATES = 6;

/** Lines of sight are costly in the game, so only this many of the nearest are tried. */
const MAX_TRIED = 10;

export const choosePlates = defineSystem({
  name: 'choose-plates',
  period: 500,
  run(world) {
    const from = ownPosition(world);
    if (!from) return;
    const nearest = [Drawn, PropDrawn]
      .flatMap((drawn) =>
        world
          .query([drawn])
          .entities()
          .map((entity) => ({ entity, handle: world.get(entity, drawn)?.handle ?? 0 })),
      )
      .filter(({ entity }) => world.has(entity, Pokemon) || world.has(entity, Npc))
      .map((one) => ({ ...one, distance: distanceBetween(from, locate(world, one.entity) ?? from) }))
      .filter(({ distance }) => distance <= PLATE_RANGE)
      .sort((a, b) => a.distance - b.distance);
    const chosen: Entity[] = [];
    for (const { entity, handle } of nearest.slice(0, MAX_TRIED)) {
      if (chosen.length === MAX_PLATES || !world.service(GameSight).isInSight(handle)) continue;
      chosen.push(entity);
      world.set(entity, Plate, { handle });
    }
    for (const entity of world.query([Plate]).entities()) if (!chosen.includes(entity)) world.remove(entity, Plate);
  },
});
