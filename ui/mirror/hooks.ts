import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { map, type Observable, take } from 'rxjs';
import type { SharedValue } from '../../components/observables.ts';
import type { Component, Entity, Fields, Values } from '../../ecs/index.ts';
import { observe } from '../state/observe.ts';
import { mirror } from './connection.ts';

/**
 * The latest value of an observable; one that it gives on subscription is there in the first render. A new observable
 * means a new subscription, so make it outside the component or in `useMemo`. Its error is thrown to the boundary.
 */
export function useObservable<Value>(source: SharedValue<Value> | (Observable<Value> & { value: Value })): Value;
export function useObservable<Value>(source: Observable<Value>): Value | undefined;
export function useObservable<Value>(given: SharedValue<Value> | Observable<Value>): Value | undefined {
  const source = 'subscribe' in given ? given : observe(given);
  const [, rerender] = useState({});
  const latest = useMemo(() => {
    const box: { value?: Value; failure?: { error: unknown } } = {};
    source
      .pipe(take(1))
      .subscribe({
        next: (value) => Object.assign(box, { value }),
        error: (error) => Object.assign(box, { failure: { error } }),
      })
      .unsubscribe();
    return box;
  }, [source]);
  useLayoutEffect(() => {
    const update = (change: typeof latest): void => rerender({ ...Object.assign(latest, change) });
    const subscription = source.subscribe({
      next: (value) => Object.is(value, latest.value) || update({ value }),
      error: (error) => update({ failure: { error } }),
    });
    return () => subscription.unsubscribe();
  }, [source, latest]);
  if (latest.failure) throw latest.failure.error;
  return latest.value;
}

export function useComponent<F extends Fields>(entity: Entity, component: Component<F>): Values<F> | undefined {
  return useObservable(useMemo(() => mirror.component$(entity, component), [entity, component]));
}

/** For a component that only one entity has, such as the weather. */
export function useSingle<F extends Fields>(component: Component<F>): Values<F> | undefined {
  return useObservable(useMemo(() => mirror.single$(component), [component]));
}

/**
 * The entities that have all the components, in order of id: of the client's own, the newest comes first.
 * The list may be written inline.
 */
export function useQuery(components: readonly Component[]): Entity[] {
  const names = components.map(({ name }) => name).join();
  const entities$ = useMemo(() => {
    // Each subscription makes its own first list. Keeping an equal one saves a second render on mounting.
    let last: Entity[] = [];
    return mirror.query$(components).pipe(
      map((next) => {
        if (next.join() !== last.join()) last = next;
        return last;
      }),
    );
  }, [names]);
  return useObservable(entities$) ?? [];
}
