import { Place, ZoneEntered, ZoneLeft } from '../../../components/place.ts';
import { Player } from '../../../components/player.ts';
import { defineComponent, defineSystem, type Entity, field, Position, type World } from '../../../ecs/index.ts';
import { Players } from '../players/roster.ts';
import { Places } from './atlas.ts';

const DRIVING_STRIDE = 10;

/** Where a player's place was last read, and how far from there it holds. */
export const PlaceReadAt = defineComponent('PlaceReadAt', {
  fields: { x: field.f32(), y: field.f32(), z: field.f32(), clearance: field.f32(), fingerprint: field.i32() },
});

const areSame = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((name, index) => name === b[index]);

export function announceZones(world: World, player: Entity, before: readonly string[], now: readonly string[]): void {
  for (const zone of before) if (!now.includes(zone)) world.emit(ZoneLeft, { player, zone });
  for (const zone of now) if (!before.includes(zone)) world.emit(ZoneEntered, { player, zone });
}

/** Compares where a player is with where they were, not the way between, so a teleport is a move like any other. */
export const trackPlaces = defineSystem({
  name: 'track-places',
  query: [Player],
  run(world) {
    const atlas = world.service(Places);
    const { x, y, z } = world.store(Position).fields;
    const places = world.store(Place);
    const readAt = world.store(PlaceReadAt).fields;
    for (const slot of world.service(Players).moved) {
      const isKnown = places.has(slot);
      const strayed =
        (x[slot] - readAt.x[slot]) ** 2 + (y[slot] - readAt.y[slot]) ** 2 + (z[slot] - readAt.z[slot]) ** 2;
      if (isKnown && strayed < readAt.clearance[slot] ** 2) continue;
      if (!isKnown) world.set(world.entityAt(slot), PlaceReadAt);
      readAt.x[slot] = x[slot];
      readAt.y[slot] = y[slot];
      readAt.z[slot] = z[slot];
      // A driver will be beyond any clearance by the next poll.
      readAt.clearance[slot] = strayed > DRIVING_STRIDE ** 2 ? 0 : atlas.clearanceAt(x[slot], y[slot], z[slot]);
      const fingerprint = atlas.fingerprintAt(x[slot], y[slot], z[slot]);
      // A reload leaves NaN behind, since the same fingerprint may now stand for other names.
      if (isKnown && !Number.isNaN(strayed) && fingerprint === readAt.fingerprint[slot]) continue;
      readAt.fingerprint[slot] = fingerprint;
      const player = world.entityAt(slot);
      const zones = atlas.zonesAt(x[slot], y[slot], z[slot]);
      const names = zones.map(({ name }) => name);
      const biomes = atlas.biomesAt(x[slot], y[slot], zones);
      const before = isKnown ? places.fields.zones[slot] : [];
      if (isKnown && areSame(names, before) && areSame(biomes, places.fields.biomes[slot])) continue;
      world.set(player, Place, { zones: names, biomes });
      announceZones(world, player, before, names);
    }
  },
});
