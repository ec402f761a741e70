import type { OwnedPokemon } from '../../../components/party.ts';
import { type Dispose, defineService, type World } from '../../../ecs/index.ts';
import type { Caller } from '../../shared/callers.ts';

export interface Battle {
  player: number;
  npc: string;
  team: OwnedPokemon[];
  /** How many Pokémon of each side fight at once. */
  actives: number;
  allies: { npc: string; team: OwnedPokemon[] }[];
}

/** What each kind of provider offers. Players are server ids. No function may wait: those that take `done` call it later. */
export interface ProviderApis {
  /** `add` and `remove` do all or nothing, and say which. */
  bag: {
    count(player: number, item: string): number;
    add(player: number, item: string, quantity: number): boolean;
    remove(player: number, item: string, quantity: number): boolean;
  };
  wallet: {
    balance(player: number): number;
    add(player: number, amount: number): boolean;
    remove(player: number, amount: number): boolean;
  };
  party: { list(player: number): OwnedPokemon[]; add(player: number, pokemon: OwnedPokemon): boolean };
  /** The outcome is the player's. */
  battles: { start(battle: Battle, done: (outcome: 'won' | 'lost' | 'tied' | 'error') => void): void };
  storage: { open(player: number, name: string, done: () => void): void };
  crafting: { open(player: number, name: string, done: () => void): void };
}

export type ProviderKind = keyof ProviderApis;

export const PROVIDER_FUNCTIONS: { [Kind in ProviderKind]: (keyof ProviderApis[Kind] & string)[] } = {
  bag: ['count', 'add', 'remove'],
  wallet: ['balance', 'add', 'remove'],
  party: ['list', 'add'],
  battles: ['start'],
  storage: ['open'],
  crafting: ['open'],
};

interface Entry {
  api: unknown;
  caller: Caller;
  withdraw: Dispose;
}

/** The other resources and modules that do a job in Tallgrass's place. */
export class ProviderRegistry {
  /** A kind stays here, empty, after its provider stops: a bag that fell back to the built-in one would strand items. */
  private readonly entries = new Map<ProviderKind, Entry | undefined>();

  constructor(private readonly world: World) {}

  /** The latest provider of a kind wins, until `caller` (your `world`) stops. */
  set<Kind extends ProviderKind>(kind: Kind, api: ProviderApis[Kind], caller: Caller): void {
    this.entries.get(kind)?.withdraw();
    this.entries.set(kind, { api, caller, withdraw: caller.onStop(() => this.entries.set(kind, undefined)) });
  }

  isRunning(kind: ProviderKind): boolean {
    return this.entries.get(kind) !== undefined;
  }

  /** Whether it has ever had a provider since Tallgrass started. */
  isReplaced(kind: ProviderKind): boolean {
    return this.entries.has(kind);
  }

  /** Runs `undo` if the present provider stops. The result runs it early. */
  onStop(kind: ProviderKind, undo: Dispose): Dispose | undefined {
    return this.entries.get(kind)?.caller.onStop(undo);
  }

  /** Calls the provider. If there is none, or it throws or waits, that is reported and the answer is `undefined`. */
  ask<Kind extends ProviderKind, Answer>(kind: Kind, call: (api: ProviderApis[Kind]) => Answer): Answer | undefined {
    try {
      const api = this.entries.get(kind)?.api as ProviderApis[Kind] | undefined;
      if (!api)
        throw new Error('No resource provides it now. Start the one that calls setProvider: see docs/providers.md.');
      const answer = call(api);
      if (typeof (answer as PromiseLike<unknown> | undefined)?.then !== 'function') return answer;
      this.world.attempt(`The ${kind} provider`, () => answer);
      throw new Error('It waited before answering. It must answer at once.');
    } catch (error) {
      this.world.report(`The ${kind} provider`, (error as Error).message);
      return undefined;
    }
  }
}

export const Providers = defineService<ProviderRegistry>('Providers');
