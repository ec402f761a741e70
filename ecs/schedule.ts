import type { Dispose, Slot } from './entity.ts';
import type { Kernel } from './kernel.ts';
import { Lanes } from './lanes.ts';
import { orderSystems, phaseOf } from './order.ts';
import type { StorageQuery } from './query.ts';
import { type System, TICK_MS } from './system.ts';
import { createTiming, recordRun, TickLog, type Timing } from './timing.ts';
import type { World } from './world.ts';

interface Entry {
  system: System;
  world: World;
  ticks: number;
  query: StorageQuery | undefined;
  lanes: Lanes | undefined;
  pass: { slots: readonly Slot[]; delta: number };
  timing: Timing;
  isRemoved: boolean;
}

/** Runs systems in order, times each, and carries on past one that throws. */
export class Schedule {
  log = new TickLog();
  private readonly handlers = new Map<string, Timing>();
  private entries: Entry[] = [];
  private tickEntries: Entry[] = [];
  private frameEntries: Entry[] = [];

  constructor(private readonly kernel: Kernel) {}

  add(system: System, world: World): Dispose {
    const rival = this.entries.find((entry) => entry.system.name === system.name);
    if (rival) throw new Error(`Module "${rival.world.moduleName}" already has a system named "${system.name}".`);
    const ticks = Math.max(1, Math.round((system.period ?? TICK_MS) / TICK_MS));
    const query = system.query && this.kernel.query(system.query, system.without);
    const lanes = system.spread ? new Lanes(ticks) : undefined;
    const pass = { slots: [], delta: ticks * TICK_MS };
    const timing = createTiming(system.name, world.moduleName, phaseOf(system));
    const entry: Entry = { system, world, ticks, query, lanes, pass, timing, isRemoved: false };
    this.arrange([...this.entries, entry]);
    const stopDealing = lanes && query?.follow(lanes.add.bind(lanes), lanes.remove.bind(lanes));
    return () => {
      entry.isRemoved = true;
      stopDealing?.();
      this.arrange(this.entries.filter((other) => other !== entry));
    };
  }

  runTick(tick: number): void {
    for (const entry of this.tickEntries) if (entry.lanes || tick % entry.ticks === 0) this.run(entry, tick);
    this.kernel.storage.commit();
    this.log.endTick();
  }

  /** Times work that is done outside any system, under a name of its own. */
  measure(name: string, module: string, run: () => void): void {
    const timing = this.handlers.get(name) ?? createTiming(name, module, 'event');
    const start = this.kernel.stopwatch();
    this.handlers.set(name, timing);
    run();
    this.record(timing, start);
  }

  runFrame(delta: number): void {
    for (const entry of this.frameEntries) {
      entry.pass.delta = delta;
      this.run(entry, 0);
    }
  }

  /** In running order. */
  timings(): Timing[] {
    const timings = [...this.tickEntries, ...this.frameEntries].map(({ timing }) => timing);
    return [...timings, ...this.handlers.values()].map((timing) => ({ ...timing }));
  }

  resetTimings(): void {
    this.log = new TickLog();
    this.handlers.clear();
    for (const { timing } of this.entries)
      Object.assign(timing, createTiming(timing.name, timing.module, timing.phase));
  }

  private arrange(entries: Entry[]): void {
    const order = orderSystems(entries.map(({ system }) => system));
    const sorted = [...entries].sort((a, b) => order.indexOf(a.system) - order.indexOf(b.system));
    this.entries = entries;
    this.tickEntries = sorted.filter(({ system }) => system.phase !== 'frame');
    this.frameEntries = sorted.filter(({ system }) => system.phase === 'frame');
  }

  private run(entry: Entry, tick: number): void {
    const { system, world, query, lanes, pass } = entry;
    if (entry.isRemoved) return;
    this.kernel.storage.commit();
    if (query) {
      pass.slots = lanes ? lanes.dueAt(tick) : query.slots;
      if (pass.slots.length === 0) return;
    }
    const start = this.kernel.stopwatch();
    try {
      if (system.when && !system.when(world)) return;
      if (system.run) system.run(world, pass);
      else this.runEach(entry);
    } catch (error) {
      this.fail(entry, error);
    }
    this.record(entry.timing, start);
  }

  private record(timing: Timing, start: number): void {
    const ms = this.kernel.stopwatch() - start;
    recordRun(timing, ms);
    this.log.runningMs += ms;
  }

  private runEach(entry: Entry): void {
    const { system, world, query, pass } = entry;
    for (const slot of pass.slots) {
      try {
        if (query?.matches(slot)) system.each?.(world, world.entityAt(slot), pass.delta);
      } catch (error) {
        this.fail(entry, error);
      }
    }
  }

  private fail({ system, world, timing }: Entry, error: unknown): void {
    timing.failures++;
    world.report(`System "${system.name}"`, error);
  }
}
