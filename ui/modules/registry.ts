import { BehaviorSubject } from 'rxjs';
import type { Dispose } from '../../ecs/index.ts';
import type { UiModule } from './definitions.ts';

/** The modules on this page, in the order they came. */
export const modules$ = new BehaviorSubject<readonly UiModule[]>([]);

function assertLayers(module: UiModule, key: 'pages' | 'overlays'): void {
  const owners = new Map(modules$.value.flatMap((other) => (other[key] ?? []).map(({ id }) => [id, other.name])));
  for (const { id, component } of module[key] ?? []) {
    const place = `"${id}" in the ${key} of module "${module.name}"`;
    if (owners.has(id)) throw new Error(`${place}: module "${owners.get(id)}" already has that id. Rename one.`);
    if (typeof component !== 'function') throw new Error(`${place}: give the component itself as "component".`);
    owners.set(id, module.name);
  }
}

/** Adds a module to the page, live. The result takes it away again. */
export function registerModule(module: UiModule): Dispose {
  if (modules$.value.some(({ name }) => name === module.name)) {
    throw new Error(`The page already has a module named "${module.name}". Rename one.`);
  }
  assertLayers(module, 'pages');
  assertLayers(module, 'overlays');
  modules$.next([...modules$.value, module]);
  return () => modules$.next(modules$.value.filter((other) => other !== module));
}
