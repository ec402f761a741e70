import type { Environment } from '../../ecs/evaluate.ts';
import type { Scope } from '../../ecs/scope.ts';
import type { AddonsPort } from '../../systems/shared/addons.ts';
import { listen, listenToNetwork } from './events.ts';

type Callback = (...args: unknown[]) => void;

/** An addon's code runs in this resource, so FiveM would keep its listeners and timers after the addon has stopped. */
function scopedGlobals(scope: Scope): Record<string, unknown> {
  const forgetters = new Map<unknown, () => void>();
  const clear = (handle: unknown): void => forgetters.get(handle)?.();
  const repeating =
    <Handle>(set: (run: Callback, ...rest: never[]) => Handle, unset: (handle: Handle) => void, isOnce = false) =>
    (run: Callback, ...rest: never[]): Handle => {
      const once: Callback = (...args) => {
        clear(handle);
        run(...args);
      };
      const handle = set(isOnce ? once : run, ...rest);
      forgetters.set(
        handle,
        scope.add(() => forgetters.delete(handle) && unset(handle)),
      );
      return handle;
    };
  const on = (name: string, listener: Callback): void => void scope.add(listen(name, listener));
  const onNet = (name: string, listener: Callback): void => void scope.add(listenToNetwork(name, listener));
  return {
    ...{ on, AddEventHandler: on, onNet, addNetEventListener: onNet },
    ...{ clearTick: clear, clearTimeout: clear, clearInterval: clear, clearImmediate: clear },
    setTick: repeating(setTick, clearTick),
    setInterval: repeating(setInterval, clearInterval),
    setTimeout: repeating(setTimeout, clearTimeout, true),
    setImmediate: repeating(setImmediate, clearImmediate, true),
  };
}

export function createAddonsPort(environment: Environment): AddonsPort {
  return {
    started: () =>
      Array.from({ length: GetNumResources() }, (_, index) => GetResourceByFindIndex(index)).filter(
        (resource) => resource && GetResourceState(resource) === 'started',
      ),
    onStart: (listener) => listen('onResourceStart', listener),
    metadata: (resource, key) =>
      Array.from({ length: GetNumResourceMetadata(resource, key) }, (_, index) =>
        GetResourceMetadata(resource, key, index),
      ),
    readText: (resource, file) => LoadResourceFile(resource, file) ?? undefined,
    environment: (scope) => ({ ...environment, globals: scopedGlobals(scope) }),
  };
}
