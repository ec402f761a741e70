import { defineComponent, defineEvent, type Entity, field } from '../ecs/index.ts';

export const Pokemon = defineComponent('Pokemon', {
  fields: {
    /** Its name in `pokemon.json`, such as `mr-mime`. */
    species: field.string(),
    /** What players read, such as `Mr. Mime`. */
    label: field.string(),
    /** Its first type, such as `psychic`. */
    type: field.string(),
    level: field.u16(1, { min: 1 }),
    tier: field.string(),
  },
  replicate: 'nearby',
  mirror: true,
  stateBag: true,
});

/** `check` and `chunk` are the natural causes; `manual` is a command, an export or a module. */
export type SpawnCause = 'check' | 'chunk' | 'manual';

/** A Pokémon that counts towards the spawn limits and despawns by itself. */
export const Wild = defineComponent('Wild', {
  fields: {
    spawnedAt: field.f64(),
    /** The player whose presence spawned it, for the fair share. */
    spawnedFor: field.entity(),
  },
});

/** Held for an encounter: it does not despawn. */
export const Claimed = defineComponent('Claimed');

/** On a client, marks the few Pokémon that are nearest to the player. */
export const Nearby = defineComponent('Nearby', {
  fields: {
    /** Metres, in steps of five. */
    distance: field.u16(),
    direction: field.choice(['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW']),
  },
  mirror: true,
});

export const PokemonSpawned = defineEvent<{
  id: Entity;
  species: string;
  tier: string;
  level: number;
  x: number;
  y: number;
  z: number;
  bucket: number;
  cause: SpawnCause;
}>('pokemonSpawned');

/** `reason` is `far`, `conditions` or `random` for a natural despawn; otherwise it is the remover's word. */
export const PokemonDespawned = defineEvent<{ id: Entity; species: string; reason: string }>('pokemonDespawned');
