import { addComponent, addEntity, commitRemovals, createWorld, removeComponent, removeEntity } from 'bitecs';
import { assertValues, type Component, type Fields } from './component.ts';
import { type Dispose, type Entity, NO_ENTITY, NO_SLOT, type Slot } from './entity.ts';
import { ColumnStore } from './store.ts';

/**
 * Entities and their components. A change shows at once in the stores, but reaches bitecs only at `commit`, between
 * systems. So a query's slots hold still while a system loops over them, and no slot is reused under it.
 */
export class Storage {
  readonly bitecs = createWorld();
  readonly stores = new Map<string, ColumnStore>();
  /** Slots whose set of components has changed since the last commit, and in which store. */
  readonly pending: { slot: Slot; store: ColumnStore }[] = [];
  private readonly slots = new Map<Entity, Slot>();
  private readonly entities: Entity[] = [NO_ENTITY];
  /** By slot: whose entity it is, if it was spawned rather than adopted. */
  private readonly makers: (object | undefined)[] = [];
  private readonly freed: Slot[] = [];
  private readonly dying = new Set<Entity>();
  private readonly declarations = new Map<string, number>();
  // bitecs cannot forget a component, so a name keeps its tag when an addon brings it again.
  private readonly tags = new Map<string, object>();
  private lastId = 0;
  /** Code tends to ask about one entity several times running. */
  private lastSlot: Slot = 0;

  constructor(
    readonly capacity: number,
    private readonly idStep: 1 | -1,
  ) {}

  get size(): number {
    return this.slots.size;
  }

  /** Several modules may declare one component; it goes, with its data, when the last of them lets go. */
  declare(component: Component): Dispose {
    const { name, signature } = component;
    const store = this.stores.get(name) ?? new ColumnStore(component, this.capacity);
    if (store.component.signature !== signature) {
      throw new Error(`Two different components are named ${name}. Rename one, or import the same declaration.`);
    }
    this.stores.set(name, store);
    this.declarations.set(name, (this.declarations.get(name) ?? 0) + 1);
    return () => {
      const remaining = (this.declarations.get(name) ?? 1) - 1;
      this.declarations.set(name, remaining);
      if (remaining > 0) return;
      for (const entity of [...this.slots.keys()]) this.remove(entity, component);
      this.stores.delete(name);
      this.declarations.delete(name);
    };
  }

  storeOf<F extends Fields>(component: Component<F>): ColumnStore<F> {
    const store = this.stores.get(component.name);
    if (!store) throw new Error(`${component.name} is not declared here. List it in your module's "components".`);
    return store as unknown as ColumnStore<F>;
  }

  tagOf(name: string): object {
    const tag = this.tags.get(name) ?? { name };
    this.tags.set(name, tag);
    return tag;
  }

  slotOf(entity: Entity): Slot {
    if (entity && this.entities[this.lastSlot] === entity) return this.lastSlot;
    const slot = this.slots.get(entity);
    if (slot === undefined) return NO_SLOT;
    this.lastSlot = slot;
    return slot;
  }

  entityAt(slot: Slot): Entity {
    const entity = this.entities[slot];
    if (entity) this.lastSlot = slot;
    return entity ?? NO_ENTITY;
  }

  create(maker: object | undefined, id?: Entity): Entity {
    // bitecs counts from 1, so slot 0 stays empty.
    if (this.slots.size + this.freed.length + 1 >= this.capacity) {
      throw new Error(`The world is full at ${this.capacity - 1} entities. Destroy some, or lower the spawn limits.`);
    }
    if (id === undefined) this.lastId += this.idStep;
    const entity = id ?? (this.lastId as Entity);
    const slot = addEntity(this.bitecs);
    this.slots.set(entity, slot);
    this.entities[slot] = entity;
    this.makers[slot] = maker;
    return entity;
  }

  set(entity: Entity, component: Component, values: Record<string, unknown>): void {
    const store = this.storeOf(component);
    const slot = this.slotOf(entity);
    if (slot === NO_SLOT) throw new Error(`Cannot set ${component.name}: entity ${entity} does not exist.`);
    assertValues(component, values);
    const change = store.write(slot, values);
    if (change === 'added') this.pending.push({ slot, store });
    if (change) store.notify(slot, change);
  }

  remove(entity: Entity, component: Component): void {
    const store = this.stores.get(component.name);
    const slot = this.slotOf(entity);
    if (!store?.has(slot) || this.dying.has(entity)) return;
    store.notify(slot, 'removed');
    store.erase(slot);
    this.pending.push({ slot, store });
  }

  destroy(entity: Entity): void {
    const slot = this.slotOf(entity);
    if (slot === NO_SLOT || this.dying.has(entity)) return;
    this.dying.add(entity);
    // Every listener hears first, so that each can still read the whole entity.
    for (const store of this.stores.values()) if (store.has(slot)) store.notify(slot, 'removed');
    for (const store of this.stores.values()) store.erase(slot);
    this.dying.delete(entity);
    this.slots.delete(entity);
    this.entities[slot] = NO_ENTITY;
    this.makers[slot] = undefined;
    this.freed.push(slot);
  }

  destroyAllOf(maker: object): void {
    for (const [slot, other] of this.makers.entries()) if (other === maker) this.destroy(this.entities[slot]);
  }

  commit(): void {
    if (this.pending.length === 0 && this.freed.length === 0) return;
    for (const { slot, store } of this.pending) {
      const apply = store.has(slot) ? addComponent : removeComponent;
      apply(this.bitecs, slot, this.tagOf(store.component.name));
    }
    for (const slot of this.freed) removeEntity(this.bitecs, slot);
    this.pending.length = 0;
    this.freed.length = 0;
    commitRemovals(this.bitecs);
  }
}
