import { PokemonDespawned, PokemonSpawned } from '../../components/pokemon.ts';
import { distanceBetween } from '../../systems/shared/geometry.ts';
import type { Ped } from '../host/index.ts';
import type { Session } from '../session.ts';
import type { Owners } from './plates.ts';
import type { PokemonMarker } from './protocol.ts';

/** A Pokémon strolls at most ten metres from where it spawned. */
const MAX_STRAY = 12;

/** The wild Pokémon, as any other resource could know them: from the server's events. */
export class Sightings {
  private readonly wild = new Map<number, PokemonMarker>();

  constructor(session: Session) {
    session.on(PokemonSpawned, ({ id, species, level, x, y }) => {
      const { label = species, types = [] } = session.content.species.find(({ name }) => name === species) ?? {};
      this.wild.set(id, {
        id,
        x: Math.round(x),
        y: Math.round(y),
        label,
        type: types[0] ?? '',
        level,
        hasPed: false,
        hasPlate: false,
      });
    });
    session.on(PokemonDespawned, ({ id }) => this.wild.delete(id));
  }

  /** The resource has stopped, and its world with it. */
  clear(): void {
    this.wild.clear();
  }

  /** Each ped goes to the nearest Pokémon that has none yet, and that agrees with its plate if it has one. */
  markers(peds: Ped[], owners: Owners): PokemonMarker[] {
    const markers = [...this.wild.values()];
    for (const { handle, position } of peds) {
      const { x, y } = position;
      const plate = owners.get(handle);
      let nearest = -1;
      let least = MAX_STRAY;
      for (const [index, marker] of markers.entries()) {
        if (marker.hasPed || Math.abs(marker.x - x) > least) continue;
        if (plate && (plate.label !== marker.label || plate.level !== marker.level)) continue;
        const distance = distanceBetween(marker, { x, y });
        if (distance < least) [nearest, least] = [index, distance];
      }
      if (nearest >= 0) markers[nearest] = { ...markers[nearest], x, y, hasPed: true, hasPlate: Boolean(plate) };
    }
    return markers;
  }
}
