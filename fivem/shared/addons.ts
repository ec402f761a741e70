import type { Environment } from '../../ecs/evaluate.ts';
import type { Scope } from '../../ecs/scope.ts';
import { ScopedTimers } from '../../ecs/scoped-timers.ts';
import type { AddonsPort } from '../../systems/shared/addons.ts';
import { listen, listenToNetwork } from './events.ts';

type Callback = (...args: unknown[]) => void;

/** Both sides have it, though the typings do not say so. */
declare function requestAnimationFrame(run: Callback): void;

/** An addon's code runs in this resource, so FiveM would keep its listeners and timers after the addon has stopped. */
function scopedGlobals(scope: Scope): Record<string, unknown> {
  const timers = new ScopedTimers(scope);
  const on = (name: string, listener: Callback, isNetSafe = false): void =>
    void scope.add((isNetSafe ? listenToNetwork : listen)(name, listener));
  const onNet = (name: string, listener: Callback): void => on(name, listener, true);
  return {
    ...{ on, addEventListener: on, AddEventHandler: on, onNet, addNetEventListener: onNet },
    clearTick: timers.clearing(clearTick),
    clearInterval: timers.clearing(clearInterval),
    clearTimeout: timers.clearing(clearTimeout),
    clearImmediate: timers.clearing(clearImmediate),
    setTick: timers.repeating(setTick, clearTick),
    setInterval: timers.repeating(setInterval, clearInterval),
    setTimeout: timers.once(setTimeout, clearTimeout),
    setImmediate: timers.once(setImmediate, clearImmediate),
    // FiveM's cannot be cancelled.
    requestAnimationFrame: (run: Callback): void => requestAnimationFrame(() => scope.isClosed || run()),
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
