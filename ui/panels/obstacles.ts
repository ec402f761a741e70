import { BehaviorSubject } from 'rxjs';
import type { Dispose } from '../../ecs/index.ts';
import type { Rect } from './layout.ts';

/** The elements that panels make way for. */
export const obstacles$ = new BehaviorSubject<readonly HTMLElement[]>([]);

/** Where the panels lie. They are translucent, so name plates keep out from under them. */
export const panelRects$ = new BehaviorSubject<readonly Rect[]>([]);

/** As an element's `ref`, keeps panels off it while it is mounted. */
export function keepClear(element: HTMLElement | null): Dispose {
  if (element) obstacles$.next([...obstacles$.value, element]);
  return () => obstacles$.next(obstacles$.value.filter((other) => other !== element));
}
