import type { Dispose, Entity } from '../entity.ts';
import { ComponentsChanged } from '../module.ts';
import type { Store } from '../store.ts';
import type { World } from '../world.ts';
import type { MirrorEntry, MirrorPatch } from './patch.ts';

interface Followed {
  readonly dirty: Set<Entity>;
  /** The JSON last given out for each entity, so that writing the same values again is no news. */
  readonly given: Map<Entity, string>;
  readonly stop: Dispose;
}

/** Collects the changes to a world's `mirror` components as patches. */
export class MirrorFeed {
  private readonly followed = new Map<Store, Followed>();

  constructor(private readonly world: World) {
    this.followDeclared();
    world.on(ComponentsChanged, () => this.followDeclared());
  }

  /** What has changed since the last patch or snapshot, if anything has. */
  takePatch(): MirrorPatch | undefined {
    const entries: MirrorEntry[] = [];
    for (const [store, { dirty, given, stop }] of this.followed) {
      for (const entity of dirty) {
        const slot = this.world.slotOf(entity);
        const values = store.has(slot) ? store.read(slot) : null;
        const json = values ? JSON.stringify(values) : undefined;
        if (json === given.get(entity)) continue;
        if (json) given.set(entity, json);
        else given.delete(entity);
        entries.push([entity, store.component.name, values]);
      }
      if (dirty.size > 0) dirty.clear();
      if (this.isDeclared(store)) continue;
      stop();
      this.followed.delete(store);
    }
    return entries.length > 0 ? { isSnapshot: false, entries } : undefined;
  }

  takeSnapshot(): MirrorPatch {
    for (const { dirty, given } of this.followed.values()) {
      for (const entity of given.keys()) dirty.add(entity);
      given.clear();
    }
    return { isSnapshot: true, entries: this.takePatch()?.entries ?? [] };
  }

  private isDeclared(store: Store): boolean {
    const component = this.world.findComponent(store.component.name);
    return component !== undefined && this.world.store(component) === store;
  }

  private followDeclared(): void {
    const { world } = this;
    for (const component of world.components()) {
      const store = world.store(component);
      if (!component.mirror || this.followed.has(store)) continue;
      const dirty = new Set(world.query([component]).entities());
      this.followed.set(store, {
        dirty,
        given: new Map(),
        stop: world.watch(component, (entity) => dirty.add(entity)),
      });
    }
  }
}
