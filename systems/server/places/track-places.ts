import { Place, ZoneEntered, ZoneLeft } from '../../../components/place.ts';
import { defineComponent, defineSystem, type Entity, field, Position, type World } from '../../../ecs/index.ts';
import type { Zone } from '../../../loader/definitions.ts';
import { Players } from '../players/roster.ts';
import { Places } from './atlas.ts';

/** Biome maps are read again only after this many metres, which is less than a pixel of a usual map. */
const BIOME_STRIDE = 8;

/** Where a player's biomes were last read. */
export const PlaceReadAt = defineComponent('PlaceReadAt', { fields: { x: field.f32(), y: field.f32() } });

function namesMatch(zones: readonly Zone[], names: readonly string[]): boolean {
  if (zones.length !== names.length) return false;
  for (let index = 0; index < zones.length; index++) if (zones[index].name !== names[index]) return false;
  return true;
}

export function announceZones(world: World, player: Entity, before: readonly string[], now: readonly string[]): void {
  for (const zone of before) if (!now.includes(zone)) world.emit(ZoneLeft, { player, zone });
  for (const zone of now) if (!before.includes(zone)) world.emit(ZoneEntered, { player, zone });
}

/** Compares where a player is with where they were, not the way between, so a teleport is a move like any other. */
export const trackPlaces = defineSystem({
  name: 'track-places',
  run(world) {
    const atlas = world.service(Places);
    const { x, y, z } = world.store(Position).fields;
    const places = world.store(Place);
    const readAt = world.store(PlaceReadAt).fields;
    for (const slot of world.service(Players).moved) {
      const zones = atlas.zonesAt(x[slot], y[slot], z[slot]);
      const isKnown = places.has(slot);
      const before = isKnown ? places.fields.zones[slot] : [];
      const hasSameZones = isKnown && namesMatch(zones, before);
      if (hasSameZones && (x[slot] - readAt.x[slot]) ** 2 + (y[slot] - readAt.y[slot]) ** 2 < BIOME_STRIDE ** 2)
        continue;
      const player = world.entityAt(slot);
      if (!isKnown) world.set(player, PlaceReadAt);
      readAt.x[slot] = x[slot];
      readAt.y[slot] = y[slot];
      const biomes = atlas.biomesAt(x[slot], y[slot], zones);
      const known = places.fields.biomes[slot];
      if (hasSameZones && biomes.length === known.length && biomes.every((biome, index) => biome === known[index]))
        continue;
      const names = zones.map(({ name }) => name);
      world.set(player, Place, { zones: names, biomes });
      announceZones(world, player, before, names);
    }
  },
});
