import { createContext } from 'preact';
import { useContext, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { type Observable, take } from 'rxjs';
import type { Component, Entity, Fields, Values } from '../../ecs/index.ts';
import type { Connection } from './connection.ts';

export const ConnectionContext = createContext<Connection | undefined>(undefined);

export function useConnection(): Connection {
  const connection = useContext(ConnectionContext);
  if (!connection) throw new Error('Tallgrass hooks need a ConnectionContext provider above the component.');
  return connection;
}

/**
 * The latest value of an observable; one that it gives on subscription is there in the first render. A new observable
 * means a new subscription, so make it outside the component or in `useMemo`.
 */
export function useObservable<Value>(source: Observable<Value>): Value | undefined {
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
  const { mirror } = useConnection();
  return useObservable(useMemo(() => mirror.component$(entity, component), [mirror, entity, component]));
}

/** For a component that only one entity has, such as the weather. */
export function useSingle<F extends Fields>(component: Component<F>): Values<F> | undefined {
  const { mirror } = useConnection();
  return useObservable(useMemo(() => mirror.single$(component), [mirror, component]));
}

/** The entities that have all the components, in order of id. The list may be written inline. */
export function useQuery(components: readonly Component[]): Entity[] {
  const { mirror } = useConnection();
  const names = components.map(({ name }) => name).join();
  return useObservable(useMemo(() => mirror.query$(components), [mirror, names])) ?? [];
}
