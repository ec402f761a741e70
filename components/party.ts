import * as v from 'valibot';
import { defineRequest, type Entity, type Request } from '../ecs/index.ts';

export const STATS = ['hp', 'attack', 'defence', 'specialAttack', 'specialDefence', 'speed'] as const;
export type Stats = Record<(typeof STATS)[number], number>;

/** A Pokémon that belongs to someone. */
export interface OwnedPokemon {
  species: string;
  level: number;
  nick?: string;
  moves?: string[];
  skin?: string;
  shiny?: boolean;
  item?: string;
  sex?: string;
  nature?: string;
  ability?: string;
  IV?: Stats;
  EV?: Stats;
}

export interface MemberView extends OwnedPokemon {
  /** Tells it from the player's others. */
  id: number;
  label: string;
  type: string;
}

export interface PartyView {
  members: MemberView[];
  overflow: MemberView[];
  /** False when another resource keeps the party. */
  canArrange: boolean;
}

export const PARTY_SIZE = 6;

export const ReadParty: Request<null, null, PartyView> = defineRequest('party:read', v.null());

const arrangement = v.object({ id: v.number(), move: v.picklist(['deposit', 'withdraw', 'release']) });
export type Arrangement = v.InferOutput<typeof arrangement>;

/** Answers with the party as it is afterwards, whether or not the move could be made. */
export const ArrangeParty: Request<Arrangement, Arrangement, PartyView> = defineRequest('party:arrange', arrangement);

export interface PokedexView {
  total: number;
  /** The species that have been seen, by number. */
  entries: { id: number; label: string; type: string; isCaught: boolean }[];
}

export const ReadPokedex: Request<null, null, PokedexView> = defineRequest('pokedex:read', v.null());

/** A client says that a Pokémon has come into sight. The server checks that it is near. */
export const Sighting = defineRequest(
  'pokedex:sighting',
  v.pipe(
    v.number(),
    v.transform((id) => id as Entity),
  ),
);
export const SIGHTING_RANGE = 25;
