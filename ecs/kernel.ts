import mitt, { type Emitter } from 'mitt';
import type { Component } from './component.ts';
import type { Side } from './entity.ts';
import { createLog, FailureLog, type Log, type LogSink } from './log.ts';
import type { Module } from './module.ts';
import { StorageQuery } from './query.ts';
import { Schedule } from './schedule.ts';
import { Services } from './services.ts';
import { Storage } from './storage.ts';
import { Timers } from './timers.ts';
import type { World } from './world.ts';

export interface KernelOptions {
  side: Side;
  seed: number;
  log: LogSink;
  /** Real milliseconds, for timing systems. It never steers the world. */
  stopwatch: () => number;
  /** The length of the component arrays. */
  capacity?: number;
}

const DEFAULT_CAPACITY: Record<Side, number> = { server: 65_536, client: 8192 };

/** The state that all modules of one world share. Modules reach it through their `World`. */
export class Kernel {
  readonly side: Side;
  readonly seed: number;
  readonly log: Log;
  readonly stopwatch: () => number;
  readonly storage: Storage;
  readonly failures: FailureLog;
  readonly events: Emitter<Record<string, unknown>> = mitt();
  readonly services = new Services();
  readonly timers = new Timers();
  readonly schedule: Schedule = new Schedule(this);
  /** The modules whose handlers are wired, by name. */
  readonly running = new Map<string, { module: Module; world: World }>();
  tick = 0;
  serverTimeOffset = 0;
  private readonly queries = new Map<string, StorageQuery>();

  constructor({ side, seed, log, stopwatch, capacity = DEFAULT_CAPACITY[side] }: KernelOptions) {
    this.side = side;
    this.seed = seed;
    this.log = createLog(log);
    this.stopwatch = stopwatch;
    this.storage = new Storage(capacity, side === 'server' ? 1 : -1);
    this.failures = new FailureLog(this.log);
  }

  query(all: readonly Component[], none: readonly Component[] = []): StorageQuery {
    let key = '';
    for (const { name } of all) key += `+${name}`;
    for (const { name } of none) key += `-${name}`;
    const query = this.queries.get(key) ?? new StorageQuery(this.storage, all, none);
    this.queries.set(key, query);
    return query;
  }
}
