import { PokemonDespawned, PokemonSpawned } from '../../components/pokemon.ts';
import { distanceBetween } from '../../systems/shared/geometry.ts';
import type { Session } from '../session.ts';
import type { Point, PokemonMarker } from './protocol.ts';

/** A Pokémon strolls at most ten metres from where it spawned. */
const MAX_STRAY = 12;

/** The wild Pokémon, as any other resource could know them: from the server's events. */
export class Sightings {
  private readonly wild = new Map<number, PokemonMarker>();

  constructor(session: Session) {
    const byName = new Map(session.content.species.map((species) => [species.name, species]));
    session.on(PokemonSpawned, ({ id, species, level, x, y }) => {
      const { label = species, types = [] } = byName.get(species) ?? {};
      this.wild.set(id, { x: Math.round(x), y: Math.round(y), label, type: types[0] ?? '', level, hasPed: false });
    });
    session.on(PokemonDespawned, ({ id }) => this.wild.delete(id));
  }

  /** The resource has stopped, and its world with it. */
  clear(): void {
    this.wild.clear();
  }

  /** A ped does not say whose body it is, so each goes to the nearest Pokémon that has none yet. */
  markers(peds: Iterable<Point>): PokemonMarker[] {
    const markers = [...this.wild.values()];
    for (const { x, y } of peds) {
      let nearest = -1;
      let least = MAX_STRAY;
      for (const [index, marker] of markers.entries()) {
        if (marker.hasPed || Math.abs(marker.x - x) > least) continue;
        const distance = distanceBetween(marker, { x, y });
        if (distance < least) [nearest, least] = [index, distance];
      }
      if (nearest >= 0) markers[nearest] = { ...markers[nearest], x, y, hasPed: true };
    }
    return markers;
  }
}
