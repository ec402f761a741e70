import { distinctUntilChanged, map, type Observable, Subject, startWith } from 'rxjs';
import type { Component, Fields, Values } from '../component.ts';
import type { Entity } from '../entity.ts';
import type { MirrorPatch } from './patch.ts';

const sameEntities = (a: readonly Entity[], b: readonly Entity[]): boolean =>
  a.length === b.length && a.every((entity, index) => entity === b[index]);

/**
 * Mirrored components as observables. Each gives its present value on subscription, then at most one value per patch,
 * and only when what it reads has changed. It holds nothing once its subscribers have left.
 */
export class Mirror {
  private readonly tables = new Map<string, Map<Entity, unknown>>();
  private readonly patched = new Subject<void>();

  apply({ isSnapshot, entries }: MirrorPatch): void {
    if (isSnapshot) this.tables.clear();
    for (const [entity, name, values] of entries) {
      const table = this.tables.get(name) ?? new Map<Entity, unknown>();
      this.tables.set(name, table);
      if (values) table.set(entity, values);
      else table.delete(entity);
    }
    this.patched.next();
  }

  get<F extends Fields>(entity: Entity, component: Component<F>): Values<F> | undefined {
    return this.tables.get(component.name)?.get(entity) as Values<F> | undefined;
  }

  /** For a component that only one entity has, such as the weather. */
  single<F extends Fields>(component: Component<F>): Values<F> | undefined {
    return this.tables.get(component.name)?.values().next().value as Values<F> | undefined;
  }

  /** The entities that have all the components, in order of id. */
  entities(components: readonly Component[]): Entity[] {
    const [first, ...rest] = components.map(({ name }) => this.tables.get(name));
    return [...(first?.keys() ?? [])]
      .filter((entity) => rest.every((table) => table?.has(entity)))
      .sort((a, b) => a - b);
  }

  component$<F extends Fields>(entity: Entity, component: Component<F>): Observable<Values<F> | undefined> {
    return this.select(() => this.get(entity, component));
  }

  single$<F extends Fields>(component: Component<F>): Observable<Values<F> | undefined> {
    return this.select(() => this.single(component));
  }

  query$(components: readonly Component[]): Observable<Entity[]> {
    return this.select(() => this.entities(components), sameEntities);
  }

  /** Anything derived from `get` and `entities`. */
  select<Value>(read: () => Value, isSame?: (a: Value, b: Value) => boolean): Observable<Value> {
    return this.patched.pipe(startWith(undefined), map(read), distinctUntilChanged(isSame));
  }
}
