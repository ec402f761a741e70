import { BehaviorSubject } from 'rxjs';
import type { Dispose } from '../../ecs/index.ts';
import type { UiModule } from './definitions.ts';

/** The modules on this page, in the order they came. */
export const modules$ = new BehaviorSubject<readonly UiModule[]>([]);

/** Adds a module to the page, live. The result takes it away again. */
export function registerModule(module: UiModule): Dispose {
  if (modules$.value.some(({ name }) => name === module.name)) {
    throw new Error(`The page already has a module named "${module.name}". Rename one.`);
  }
  modules$.next([...modules$.value, module]);
  return () => modules$.next(modules$.value.filter((other) => other !== module));
}
