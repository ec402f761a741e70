import { Kernel, type KernelOptions } from './kernel.ts';
import { ComponentsChanged, componentsOf, type Module, ModuleStarted, systemsOf } from './module.ts';
import { Position, Self } from './position.ts';
import { Scope } from './scope.ts';
import { defineSystem, TICK_MS } from './system.ts';
import { World } from './world.ts';

/** After a stall, at most this many ticks run in one frame; the rest of the lost time is skipped. */
const MAX_TICKS_PER_FRAME = 4;

/** A server frame of 49 ms still counts as a tick, or jitter would alternate none with two. */
const JITTER_MS = 5;

interface Installed {
  module: Module;
  world: World;
  scope: Scope;
  isInitialised: boolean;
}

/** One world and its modules, driven by whoever calls `advance`. */
export class App {
  readonly world: World;
  private readonly kernel: Kernel;
  private readonly installed = new Map<string, Installed>();
  private owedMs = 0;

  constructor(options: KernelOptions) {
    const kernel = new Kernel(options);
    this.kernel = kernel;
    this.world = new World(kernel, new Scope(), 'kernel');
    kernel.storage.declare(Position);
    kernel.storage.declare(Self);
    const fireTimers = defineSystem({ name: 'timers', run: ({ time }) => kernel.timers.runDue(time) });
    kernel.schedule.add(fireTimers, this.world);
  }

  /** Starts modules together. One that fails is reported by name and removed; the rest run. Gives those that run. */
  install(modules: readonly Module[]): Module[] {
    let batch = modules.flatMap((module) => this.admit(module));
    const stage = (run: (entry: Installed) => unknown): void => {
      batch = batch.filter((entry) => this.survives(entry, run));
    };
    stage((entry) => this.register(entry));
    this.world.emit(ComponentsChanged, undefined);
    stage(({ module, world }) => module.services?.map(({ service }) => world.service(service)));
    stage((entry) => {
      const result = entry.module.onModuleInit?.(entry.world);
      entry.isInitialised = true;
      return result;
    });
    stage(({ module, world }) => {
      this.kernel.running.set(module.name, { module, world });
      world.emit(ModuleStarted, { module, world });
    });
    stage(({ module, world }) => module.onApplicationBootstrap?.(world));
    stage(({ module, world }) => module.onReady?.(world));
    return batch.map(({ module }) => module);
  }

  /** Stops modules together, last first: all their shutdown hooks run before anything is taken away. */
  uninstall(names: readonly string[]): void {
    const batch = names.flatMap((name) => this.installed.get(name) ?? []).reverse();
    for (const { module, world, isInitialised } of batch) {
      if (isInitialised) world.attempt('Shutting down', () => module.onApplicationShutdown?.(world));
    }
    for (const { module, world, scope } of batch) {
      this.installed.delete(module.name);
      this.kernel.running.delete(module.name);
      scope.close((error) => world.report('Cleaning up', error));
    }
    this.world.emit(ComponentsChanged, undefined);
  }

  stop(): void {
    this.uninstall([...this.installed.keys()]);
  }

  /** Call once per frame with the time since the last. Runs the ticks that are due, then the `frame` systems. */
  advance(elapsedMs: number): void {
    const { kernel } = this;
    const elapsed = Math.max(0, elapsedMs || 0);
    this.owedMs = Math.min(this.owedMs + elapsed, MAX_TICKS_PER_FRAME * TICK_MS);
    while (this.owedMs >= TICK_MS - JITTER_MS) {
      this.owedMs -= TICK_MS;
      kernel.schedule.runTick(++kernel.tick);
    }
    kernel.schedule.runFrame(elapsed);
  }

  private admit(module: Module): Installed[] {
    if (this.installed.has(module.name)) {
      this.world.log.error(`Module "${module.name}" did not start: another module has that name. Rename one.`);
      return [];
    }
    const scope = new Scope();
    const entry = { module, scope, world: new World(this.kernel, scope, module.name), isInitialised: false };
    this.installed.set(module.name, entry);
    return [entry];
  }

  private register({ module, world, scope }: Installed): void {
    const { storage, services, schedule, side } = this.kernel;
    for (const component of componentsOf(module, side)) scope.add(storage.declare(component));
    scope.add(() => storage.destroyAllOf(world));
    for (const provider of module.services ?? []) scope.add(services.register(provider, world));
    for (const system of systemsOf(module, side)) scope.add(schedule.add(defineSystem(system), world));
  }

  private survives(entry: Installed, run: (entry: Installed) => unknown): boolean {
    const { module, world } = entry;
    try {
      const result = run(entry);
      // Hooks are not awaited, but a rejection is still reported.
      world.attempt('A lifecycle hook', () => result);
      return true;
    } catch (error) {
      world.log.error(`Module "${module.name}" did not start: ${(error as Error | undefined)?.stack ?? error}`);
      this.uninstall([module.name]);
      return false;
    }
  }
}
