import type { Component } from './component.ts';
import type { Entity, Side, Slot } from './entity.ts';
import type { World } from './world.ts';

/** One tick, in milliseconds. 20 Hz is the rate of FXServer's script thread, so a faster one would gain nothing. */
export const TICK_MS = 50;

/**
 * A tick reads the game (`input`), fires timers, applies the rules (`update`), acts on the game (`output`) and sends
 * what changed (`sync`). `frame` stands outside the tick: it runs once per drawn frame, after any ticks.
 */
export const PHASES = ['input', 'update', 'output', 'sync', 'frame'] as const;
export type Phase = (typeof PHASES)[number];

export interface Pass {
  /** The slots that are due: all that match `query`, or this tick's share of them with `spread`. */
  readonly slots: readonly Slot[];
  /** The system's period in milliseconds, or one tick. In the `frame` phase, the time since the last frame. */
  readonly delta: number;
}

export interface System {
  /** Unique in the world. Errors, timings and other systems' `before` and `after` use it. */
  readonly name: string;
  /** Default: whichever side loads the module. */
  readonly side?: Side;
  /** Default `'update'`. */
  readonly phase?: Phase;
  /** Milliseconds between runs, rounded to whole ticks. Default: every tick. */
  readonly period?: number;
  /** Runs on every tick with an even share of the entities, so that each is visited once per period. */
  readonly spread?: boolean;
  /** Names of systems in the same phase. A name that is absent is ignored, since its module may be off. */
  readonly before?: readonly string[];
  readonly after?: readonly string[];
  /** The components that its entities have. A system with a query does not run while nothing matches. */
  readonly query?: readonly Component[];
  readonly without?: readonly Component[];
  /** The run condition. */
  when?(world: World): boolean;
  /** Runs once for the whole pass: the fast form, for loops over `world.store(...).fields`. */
  run?(world: World, pass: Pass): void;
  /** Runs for each due entity that still matches. A throw costs only that entity's turn. */
  each?(world: World, entity: Entity, delta: number): void;
}

export function defineSystem(system: System): System {
  const { name, phase = 'update', period, spread, query, run, each } = system;
  const refuse = (problem: string): never => {
    throw new Error(`System "${name}" ${problem}.`);
  };
  if (!name) refuse('needs a name');
  if (!PHASES.includes(phase)) refuse(`has the phase "${phase}"; choose from ${PHASES.join(', ')}`);
  if (!run === !each) refuse('needs either "run" or "each"');
  if (period !== undefined && !(period > 0 && Number.isFinite(period))) refuse('needs a period above 0 ms');
  if (phase === 'frame' && period) refuse('runs on every frame, so it cannot have a period');
  if ((each || spread) && !query?.length) refuse('visits entities, so it needs a "query"');
  if (spread && !period) refuse('spreads its entities over a period, so it needs a "period"');
  return system;
}
