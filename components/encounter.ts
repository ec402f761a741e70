import { defineEvent, type Entity } from '../ecs/index.ts';

/** `released` leaves the Pokémon in the world. The others remove it, with that word as the reason. */
export const OUTCOMES = ['released', 'caught', 'fainted', 'fled'] as const;
export type EncounterOutcome = (typeof OUTCOMES)[number];

export interface Encounter {
  id: Entity;
  player: Entity;
  species: string;
  level: number;
  tier: string;
}

export const EncounterStarted = defineEvent<Encounter>('encounterStarted');

/** The Pokémon and the player are still whole. One that something else removed counts as `fled`. */
export const EncounterEnded = defineEvent<Encounter & { outcome: EncounterOutcome }>('encounterEnded');
