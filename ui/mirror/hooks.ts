import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { type Observable, take } from 'rxjs';
import type { SharedValue } from '../../components/observables.ts';
import type { Component, Entity, Fields, Values } from '../../ecs/index.ts';
import { observe } from '../state/observe.ts';
import { mirror } from './connection.ts';

/**
 * The latest value of an observable; one that it gives on subscription is there in the first render. A new observable
 * means a new subscription, so make it outside the component or in `useMemo`.
 */
export function useObservable<Value>(source: SharedValue<Value> | (Observable<Value> & { value: Value })): Value;
export function useObservable<Value>(source: Observable<Value>): Value | undefined;
export function useObservable<Value>(given: SharedValue<Value> | Observable<Value>): Value | undefined {
  const source = 'subscribe' in given ? given : observe(given);
  const [, rerender] = useState({});
  const latest = useMemo(() => {
    const box: { value?: Value } = {};
    source
      .pipe(take(1))
      .subscribe((value) => {
        box.value = value;
      })
      .unsubscribe();
    return box;
  }, [source]);
  useLayoutEffect(() => {
    const subscription = source.subscribe((value) => {
      if (Object.is(value, latest.value)) return;
      latest.value = value;
      rerender({});
    });
    return () => subscription.unsubscribe();
  }, [source, latest]);
  return latest.value;
}

export function useComponent<F extends Fields>(entity: Entity, component: Component<F>): Values<F> | undefined {
  return useObservable(useMemo(() => mirror.component$(entity, component), [entity, component]));
}

/** For a component that only one entity has, such as the weather. */
export function useSingle<F extends Fields>(component: Component<F>): Values<F> | undefined {
  return useObservable(useMemo(() => mirror.single$(component), [component]));
}

/** The entities that have all the components, in order of id. The list may be written inline. */
export function useQuery(components: readonly Component[]): Entity[] {
  const names = components.map(({ name }) => name).join();
  return useObservable(useMemo(() => mirror.query$(components), [names])) ?? [];
}
