// The server's services as addons see them. What is named here must keep working; their other members are Tallgrass's own.
import type { Service } from '../ecs/index.ts';
import { Conversations as WholeConversations } from '../systems/server/dialogue/conversations.ts';
import { Encounters as WholeEncounters } from '../systems/server/encounters/claims.ts';
import { Party as WholeParty } from '../systems/server/party/teams.ts';
import { Places as WholePlaces } from '../systems/server/places/atlas.ts';
import { Players as WholePlayers } from '../systems/server/players/roster.ts';
import { Providers as WholeProviders } from '../systems/server/providers/registry.ts';
import { Sky as WholeSky } from '../systems/server/sky/sky.ts';
import { Definitions as WholeDefinitions } from '../systems/server/trees/library.ts';
import { Wildlife as WholeWildlife } from '../systems/server/wildlife/population.ts';

type Api<Token> = Token extends Service<infer Whole> ? Whole : never;
type Only<Token, Members extends keyof Api<Token>> = Service<Readonly<Pick<Api<Token>, Members>>>;

export const Conversations: Only<typeof WholeConversations, 'start' | 'end'> = WholeConversations;
export const Definitions: Only<typeof WholeDefinitions, 'find' | 'list'> = WholeDefinitions;
export const Encounters: Only<typeof WholeEncounters, 'claim' | 'find'> = WholeEncounters;
export const Party: Only<typeof WholeParty, 'membersOf' | 'hasRoom' | 'add'> = WholeParty;
export const Places: Only<typeof WholePlaces, 'siteAt'> = WholePlaces;
export const Players: Only<typeof WholePlayers, 'count' | 'entityOf' | 'serverIdOf' | 'hasAce' | 'refresh'> =
  WholePlayers;
export const Providers: Only<typeof WholeProviders, 'set'> = WholeProviders;
export const Sky: Only<typeof WholeSky, 'weather' | 'minute' | 'isDay' | 'source' | 'setWeather' | 'setClock'> =
  WholeSky;
export const Wildlife: Only<typeof WholeWildlife, 'count' | 'findSpecies' | 'rollLevel' | 'spawn' | 'despawn'> =
  WholeWildlife;
