import { assertValues, type Component, type ComponentInit, type Fields, type Values } from './component.ts';
import { type Dispose, type Entity, EntityIds, NO_ENTITY, NO_SLOT, type Side, type Slot } from './entity.ts';
import type { WorldEvent } from './events.ts';
import type { Kernel } from './kernel.ts';
import type { Log } from './log.ts';
import { type Module, ModuleStarted } from './module.ts';
import type { Query } from './query.ts';
import { hashText, Random } from './random.ts';
import type { Scope } from './scope.ts';
import type { Service } from './services.ts';
import type { Change, Store } from './store.ts';
import { TICK_MS } from './system.ts';
import type { TickTimes, Timing } from './timing.ts';

const ID_SOURCES = new WeakMap<Kernel, EntityIds>();

/** The one source that all of a kernel's views share. */
function idsOf(kernel: Kernel): EntityIds {
  const { side, storage } = kernel;
  const living = (): Entity[] =>
    Array.from({ length: storage.size && storage.capacity }, (_, slot) => storage.entityAt(slot)).filter(
      (entity) => entity !== NO_ENTITY,
    );
  const ids = ID_SOURCES.get(kernel) ?? new EntityIds(side === 'server' ? 1 : -1, living);
  ID_SOURCES.set(kernel, ids);
  return ids;
}

/**
 * A module's view of the world. All modules see the same entities, events and services; what one subscribes to through
 * its view is undone when it stops, and its failures are reported under its name.
 */
export class World {
  readonly side: Side;
  readonly log: Log;
  /** Each module has its own stream, so adding a module does not change what the others draw. */
  readonly random: Random;
  private readonly ids: EntityIds;

  constructor(
    private readonly kernel: Kernel,
    private readonly scope: Scope,
    readonly moduleName: string,
  ) {
    this.side = kernel.side;
    this.log = kernel.log;
    this.random = new Random(hashText(moduleName, kernel.seed));
    this.ids = idsOf(kernel);
  }

  get tick(): number {
    return this.kernel.tick;
  }

  /** Milliseconds of ticks run. Time that a stall made the tick skip is not counted. */
  get time(): number {
    return this.kernel.tick * TICK_MS;
  }

  /** The server's `time`; on a client, an estimate. Times inside replicated components are on this scale. */
  get serverTime(): number {
    return this.time + this.kernel.serverTimeOffset;
  }

  set serverTime(time: number) {
    if (this.side === 'server') throw new Error('Only a client can correct its estimate of the server time.');
    this.kernel.serverTimeOffset = time - this.time;
  }

  get entityCount(): number {
    return this.kernel.storage.size;
  }

  /** The length of the component arrays: every slot is below it. */
  get capacity(): number {
    return this.kernel.storage.capacity;
  }

  /** Makes an entity, which lasts at most as long as this module. If a value is bad it throws, and nothing is made. */
  spawn(...parts: (Component | ComponentInit)[]): Entity {
    const { storage } = this.kernel;
    const inits = parts.map((part) => ('values' in part ? part : part.with({})));
    for (const { component, values } of inits) assertValues(storage.storeOf(component).component, values);
    const entity = storage.create(this, this.ids.next());
    for (const { component, values } of inits) if (this.exists(entity)) storage.set(entity, component, values);
    return entity;
  }

  /** Makes an entity under the id that another world gave it, unless it is here already. */
  adopt(entity: Entity): void {
    if (!this.exists(entity)) this.kernel.storage.create(undefined, entity);
  }

  destroy(entity: Entity): void {
    this.kernel.storage.destroy(entity);
  }

  exists(entity: Entity): boolean {
    return this.slotOf(entity) !== NO_SLOT;
  }

  has(entity: Entity, component: Component): boolean {
    return this.kernel.storage.stores.get(component.name)?.has(this.slotOf(entity)) ?? false;
  }

  /** A copy of the values; `undefined` when the entity is gone or lacks the component. */
  get<F extends Fields>(entity: Entity, component: Component<F>): Values<F> | undefined {
    const store = this.kernel.storage.stores.get(component.name);
    const slot = this.slotOf(entity);
    return store?.has(slot) ? (store.read(slot) as Values<F>) : undefined;
  }

  /** Checks and writes values, adding the component with its defaults first if need be. */
  set<F extends Fields>(entity: Entity, component: Component<F>, values: Partial<Values<F>> = {}): void {
    this.kernel.storage.set(entity, component, values);
  }

  remove(entity: Entity, component: Component): void {
    this.kernel.storage.remove(entity, component);
  }

  /** The values of a component that only one entity has, such as the weather. */
  single<F extends Fields>(component: Component<F>): Values<F> | undefined {
    const [entity] = this.query([component]).entities();
    return this.get(entity, component);
  }

  /** `NO_SLOT` when the entity is gone. */
  slotOf(entity: Entity): Slot {
    return this.kernel.storage.slotOf(entity);
  }

  /** `NO_ENTITY` when the slot is empty. */
  entityAt(slot: Slot): Entity {
    return this.kernel.storage.entityAt(slot);
  }

  store<F extends Fields>(component: Component<F>): Store<F> {
    return this.kernel.storage.storeOf(component);
  }

  /** Every declared component. */
  components(): Component[] {
    return [...this.kernel.storage.stores.values()].map(({ component }) => component);
  }

  findComponent(name: string): Component | undefined {
    return this.kernel.storage.stores.get(name)?.component;
  }

  query(all: readonly Component[], without?: readonly Component[]): Query {
    return this.kernel.query(all, without);
  }

  /** Calls back at once on each change. On `'removed'` the values are still readable. */
  watch(component: Component, listener: (entity: Entity, change: Change, slot: Slot) => void): Dispose {
    const { storage } = this.kernel;
    const stop = storage.storeOf(component).listen((slot, change) => {
      try {
        listener(storage.entityAt(slot), change, slot);
      } catch (error) {
        this.report(`A watcher of ${component.name}`, error);
      }
    });
    return this.onStop(stop);
  }

  on<Payload>(event: WorldEvent<Payload>, listener: (payload: Payload) => unknown): Dispose {
    const { events } = this.kernel;
    // mitt would let one throwing listener stop the rest.
    const guarded = (payload: unknown): void =>
      this.attempt(`A listener to "${event.name}"`, () => listener(payload as Payload));
    events.on(event.name, guarded);
    return this.onStop(() => events.off(event.name, guarded));
  }

  /** Calls the listeners at once, in the order they subscribed. */
  emit<Payload>(event: WorldEvent<Payload>, payload: NoInfer<Payload>): void {
    this.kernel.events.emit(event.name, payload);
  }

  /** Runs once, on the first later tick at which `ms` have passed. The result cancels it. */
  after(ms: number, run: () => unknown): Dispose {
    const cancel = this.onStop(
      this.kernel.timers.add(this.time + Math.max(1, ms || 0), () => {
        cancel();
        this.attempt('A timer', run);
      }),
    );
    return cancel;
  }

  service<Api>(service: Service<Api>): Api {
    const api = this.findService(service);
    if (api === undefined) {
      throw new Error(
        `Module "${this.moduleName}" needs the service ${service.name}, which no module on the ${this.side} provides. ` +
          'Start the module that does, or use findService if it is optional.',
      );
    }
    return api;
  }

  findService<Api>(service: Service<Api>): Api | undefined {
    return this.kernel.services.find(service);
  }

  /**
   * Visits every module, present and future, with that module's own view. Use `owner.onStop` to undo what you wired
   * for it.
   */
  eachModule(visit: (module: Module, owner: World) => void): void {
    const wire = ({ module, world }: { module: Module; world: World }): void =>
      world.attempt(`Wiring into "${this.moduleName}"`, () => visit(module, world));
    for (const running of this.kernel.running.values()) wire(running);
    this.on(ModuleStarted, wire);
  }

  /** Runs `undo` when this module stops. The result runs it early instead. */
  onStop(undo: Dispose): Dispose {
    return this.scope.add(undo);
  }

  /** Runs code that must not take its caller down: a throw or a rejection is reported as `what` failing. */
  attempt(what: string, run: () => unknown): void {
    try {
      const result = run() as Promise<unknown> | undefined;
      if (typeof result?.then === 'function') result.then(undefined, (error: unknown) => this.report(what, error));
    } catch (error) {
      this.report(what, error);
    }
  }

  /** Logs a failure, at most once a minute for each `what`. */
  report(what: string, error: unknown): void {
    this.kernel.failures.report(`${what} in module "${this.moduleName}"`, error, this.time);
  }

  /** Each system's time, in running order. */
  timings(): Timing[] {
    return this.kernel.schedule.timings();
  }

  /** Milliseconds per tick over the last minute, and the number of ticks since the timings were reset. */
  tickTimes(): TickTimes & { ticks: number } {
    return this.kernel.schedule.log.summarise();
  }

  /** Runs work that no system does, such as an event handler's, and lists its time beside theirs. */
  measure(name: string, run: () => void): void {
    this.kernel.schedule.measure(name, this.moduleName, run);
  }

  resetTimings(): void {
    this.kernel.schedule.resetTimings();
  }
}
