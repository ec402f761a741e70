import { Place } from '../../../components/place.ts';
import { Nearby, Pokemon } from '../../../components/pokemon.ts';
import { Settings } from '../../../components/settings.ts';
import { defineModule, defineSystem, Position } from '../../../ecs/index.ts';
import { distanceBetween, headingTowards } from '../../shared/geometry.ts';
import { locate } from '../../shared/movement.ts';
import { ownPosition } from '../avatar/module.ts';

const LISTED = 6;
const DISTANCE_STEP = 5;

/** By heading, which runs counter-clockwise. */
const DIRECTIONS = ['N', 'NW', 'W', 'SW', 'S', 'SE', 'E', 'NE'] as const;

/** Values are coarse, so that a strolling Pokémon seldom costs a message to the page. */
const listNearby = defineSystem({
  name: 'list-nearby',
  period: 500,
  query: [Pokemon, Position],
  run(world, { slots }) {
    const from = ownPosition(world);
    const range = world.single(Settings)?.bodyRange;
    if (!from || range === undefined) return;
    const sightings = slots.map((slot) => {
      const entity = world.entityAt(slot);
      const at = locate(world, entity) ?? from;
      return { entity, at, distance: distanceBetween(from, at) };
    });
    for (const [rank, { entity, at, distance }] of sightings.sort((a, b) => a.distance - b.distance).entries()) {
      if (rank >= LISTED || distance > range) world.remove(entity, Nearby);
      else {
        const direction = DIRECTIONS[Math.round(headingTowards(from, at) / 45) % DIRECTIONS.length];
        world.set(entity, Nearby, { distance: Math.round(distance / DISTANCE_STEP) * DISTANCE_STEP, direction });
      }
    }
  },
});

/** What the HUD shows of the player's surroundings. */
export const nearbyModule = defineModule({ name: 'nearby', components: [Nearby, Place], systems: [listNearby] });
