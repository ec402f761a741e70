import type { Change, Component, Dispose, Entity, World } from '../../../ecs/index.ts';
import { ComponentsChanged } from '../../../ecs/module.ts';
import type { ComponentValues } from '../../../loader/definitions.ts';
import type { RecordCache } from './cache.ts';
import type { Owner } from './codec.ts';
import { fitting, recordFor, type SavedComponent, updated } from './component-record.ts';
import type { RecordKind } from './records.ts';

interface Tracked {
  readonly component: Component;
  readonly kind: RecordKind<SavedComponent>;
  readonly changed: Set<Entity>;
  /** A destroyed entity's components are removed too, so these count only if the entity outlives them. */
  readonly removed: Set<Entity>;
  readonly unwatch: Dispose;
}

/** Keeps the `saved` components of some entities in step with their owners' records. */
export class SavedComponents {
  private readonly tracked = new Map<Component, Tracked>();
  private readonly owners = new Map<Entity, Owner>();
  /** More than one when two connections share a licence or a character. */
  private readonly entities = new Map<Owner, Set<Entity>>();
  /** The write that is ours, and so no news. What watchers do in answer to it is. */
  private applying: { entity: Entity; component: Component } | undefined;

  constructor(
    private readonly world: World,
    private readonly cache: RecordCache,
    /** The owner of an entity that is still being made, and has yet to be attached. */
    private readonly ownerOfNewcomer: (entity: Entity) => Owner | undefined,
  ) {
    this.track();
    world.on(ComponentsChanged, () => this.track());
    // A module's components go with it, and that is no removal to remember.
    world.eachModule((_module, owner) => owner.onStop(() => this.save()));
  }

  isInUse(owner: Owner): boolean {
    return this.entities.has(owner);
  }

  /** Lays the owner's saved values over the entity's. With `fresh`, it first goes back to those values of content. */
  attach(entity: Entity, owner: Owner, fresh?: ComponentValues): void {
    if (this.owners.has(entity)) return;
    this.bind(entity, owner);
    for (const component of this.tracked.keys()) this.restore(entity, owner, component, fresh);
  }

  /** Call it while the entity is whole. */
  detach(entity: Entity): void {
    const owner = this.owners.get(entity);
    if (!owner) return;
    this.saveEntity(entity);
    this.owners.delete(entity);
    const twins = this.entities.get(owner);
    twins?.delete(entity);
    if (twins?.size === 0) this.entities.delete(owner);
  }

  private bind(entity: Entity, owner: Owner): void {
    const twins = this.entities.get(owner) ?? new Set();
    for (const twin of twins) this.saveEntity(twin);
    this.entities.set(owner, twins.add(entity));
    this.owners.set(entity, owner);
  }

  /** A newcomer's component is restored as content adds it. A change after that is news, so it gives the owner. */
  private catchNewcomer(entity: Entity, component: Component, change: Change): Owner | undefined {
    const owner = this.ownerOfNewcomer(entity);
    if (owner && change === 'added') this.restore(entity, owner, component);
    if (!owner || change !== 'changed') return undefined;
    this.bind(entity, owner);
    for (const other of this.tracked.keys()) if (other !== component) this.restore(entity, owner, other);
    return owner;
  }

  private restore(entity: Entity, owner: Owner, component: Component, fresh?: ComponentValues): void {
    this.world.attempt(`Restoring ${component.name}`, () => {
      const saved = this.cache.read(recordFor(component), owner);
      if (!saved && !fresh) return;
      if (!(saved?.has ?? fresh?.[component.name])) return this.apply(entity, component, undefined);
      const defaults = Object.entries(component.fields).map(([name, { initial }]) => [name, initial]);
      const base = fresh && { ...Object.fromEntries(defaults), ...fresh[component.name] };
      this.apply(entity, component, { ...base, ...fitting(component, saved?.values ?? {}) });
    });
  }

  /** Writes the records of all that has changed. */
  save(): void {
    for (const tracked of this.tracked.values()) {
      for (const entity of [...tracked.changed, ...tracked.removed]) this.saveOne(tracked, entity);
    }
  }

  private saveEntity(entity: Entity): void {
    for (const tracked of this.tracked.values()) this.saveOne(tracked, entity);
  }

  private saveOne({ component, kind, changed, removed }: Tracked, entity: Entity): void {
    const { world, cache } = this;
    const [wasChanged, wasRemoved] = [changed.delete(entity), removed.delete(entity)];
    const owner = this.owners.get(entity);
    if (!owner || world.findComponent(component.name) !== component) return;
    const values = world.get(entity, component);
    if (!(values ? wasChanged : wasRemoved)) return;
    world.attempt(`Saving ${component.name}`, () =>
      cache.write(kind, owner, updated(component, cache.read(kind, owner), values)),
    );
  }

  private apply(entity: Entity, component: Component, values: Record<string, unknown> | undefined): void {
    const outer = this.applying;
    this.applying = { entity, component };
    try {
      if (values) this.world.set(entity, component, values);
      else this.world.remove(entity, component);
    } finally {
      this.applying = outer;
    }
  }

  private notice(component: Component, entity: Entity, change: Change): void {
    if (this.applying?.entity === entity && this.applying.component === component) return;
    const owner = this.owners.get(entity) ?? this.catchNewcomer(entity, component, change);
    if (!owner) return;
    const tracked = this.tracked.get(component) as Tracked;
    if (change === 'removed') this.saveOne(tracked, entity);
    (change === 'removed' ? tracked.removed : tracked.changed).add(entity);
    for (const twin of this.entities.get(owner) ?? []) {
      if (twin === entity) continue;
      const values = change === 'removed' ? undefined : this.world.get(entity, component);
      this.apply(twin, component, values && fitting(component, values));
    }
  }

  private track(): void {
    const { world } = this;
    const declared = world.components().filter(({ saved }) => saved);
    for (const { component, unwatch } of this.tracked.values()) {
      if (declared.includes(component)) continue;
      unwatch();
      this.tracked.delete(component);
    }
    for (const component of declared.filter((one) => !this.tracked.has(one))) {
      const unwatch = world.watch(component, (entity, change) => this.notice(component, entity, change));
      const kind = recordFor(component);
      this.tracked.set(component, { component, kind, changed: new Set(), removed: new Set(), unwatch });
      for (const [entity, owner] of this.owners) this.restore(entity, owner, component);
    }
  }
}
