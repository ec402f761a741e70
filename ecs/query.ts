import { Not, noCommit, observe, onAdd, onRemove, query } from 'bitecs';
import type { Component } from './component.ts';
import type { Dispose, Entity, Slot } from './entity.ts';
import type { Storage } from './storage.ts';

/** The entities that have all of some components and none of some others. */
export interface Query {
  /** The matching slots as they stood when the running system began. The array is live: do not keep or change it. */
  readonly slots: readonly Slot[];
  /** Whether the slot matches now. */
  matches(slot: Slot): boolean;
  /** A new list of the entities that match now. */
  entities(): Entity[];
}

export class StorageQuery implements Query {
  readonly slots: readonly Slot[];
  private readonly terms: unknown[];

  constructor(
    private readonly storage: Storage,
    private readonly all: readonly Component[],
    private readonly none: readonly Component[],
  ) {
    if (all.length === 0) throw new Error('A query needs at least one component that its entities have.');
    const tagOf = ({ name }: Component): object => storage.tagOf(name);
    this.terms = [...all.map(tagOf), ...none.map((component) => Not(tagOf(component)))];
    this.slots = query(storage.bitecs, this.terms, noCommit) as readonly Slot[];
  }

  matches(slot: Slot): boolean {
    const { stores } = this.storage;
    for (const { name } of this.all) if (!stores.get(name)?.has(slot)) return false;
    for (const { name } of this.none) if (stores.get(name)?.has(slot)) return false;
    return true;
  }

  entities(): Entity[] {
    const { pending } = this.storage;
    const candidates = pending.length ? [...new Set([...this.slots, ...pending.map(({ slot }) => slot)])] : this.slots;
    return candidates.filter((slot) => this.matches(slot)).map((slot) => this.storage.entityAt(slot));
  }

  /** Reports the present members, then those who come and go at each commit. bitecs may report one twice. */
  follow(enter: (slot: Slot) => void, leave: (slot: Slot) => void): Dispose {
    for (const slot of this.slots) enter(slot);
    const stopEntering = observe(this.storage.bitecs, onAdd(...this.terms), enter);
    const stopLeaving = observe(this.storage.bitecs, onRemove(...this.terms), leave);
    return () => {
      stopEntering();
      stopLeaving();
    };
  }
}
