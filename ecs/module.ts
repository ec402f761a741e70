import type { Component } from './component.ts';
import type { Command, Export, RequestHandler } from './endpoints.ts';
import type { Side } from './entity.ts';
import { defineEvent } from './events.ts';
import type { Provider } from './services.ts';
import type { System } from './system.ts';
import type { World } from './world.ts';

/**
 * A feature. All that it lists, and all that it subscribes to through its `World`, goes when it stops. The hooks run in
 * the order below; modules that start together each finish one hook before any begins the next.
 *
 * A feature can give modules a further key: it merges the key into this interface and reads it with `eachModule`.
 */
export interface Module {
  readonly name: string;
  /** Those that it uses, besides the ones in its systems' queries. Modules may list the same component. */
  readonly components?: readonly Component[];
  readonly systems?: readonly System[];
  readonly services?: readonly Provider[];
  /** Server only. */
  readonly commands?: readonly Command[];
  /** Server only: its answers to clients. */
  readonly requests?: readonly RequestHandler[];
  readonly exports?: readonly Export[];
  /** Services exist; commands, requests and exports are not live yet. Subscribe to events here. */
  onModuleInit?(world: World): unknown;
  /** Every module has been initialised and its handlers are live. */
  onApplicationBootstrap?(world: World): unknown;
  /** The world is about to tick. */
  onReady?(world: World): unknown;
  /** Runs in reverse order of starting. Nothing asynchronous will finish. */
  onApplicationShutdown?(world: World): unknown;
}

export function defineModule(module: Module): Module {
  if (!module.name) throw new Error('A module needs a "name".');
  return module;
}

export function systemsOf({ systems = [] }: Module, side: Side): System[] {
  return systems.filter((system) => (system.side ?? side) === side);
}

export function componentsOf(module: Module, side: Side): Component[] {
  const queried = systemsOf(module, side).flatMap(({ query = [], without = [] }) => [...query, ...without]);
  return [...new Set([...(module.components ?? []), ...queried])];
}

/** Modules have started or stopped, so the declared components may differ. */
export const ComponentsChanged = defineEvent('componentsChanged');

/** A module's handlers are due to be wired. */
export const ModuleStarted = defineEvent<{ module: Module; world: World }>('moduleStarted');
