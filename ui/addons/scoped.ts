// An addon's code runs in Tallgrass's page, which would keep its listeners and timers after the addon has stopped.
import { Observable } from 'rxjs';
import * as ui from '../../api/ui.ts';
import type { SharedValue } from '../../components/observables.ts';
import { LiveValue } from '../../ecs/mirror/live-value.ts';
import type { Scope } from '../../ecs/scope.ts';
import { ScopedTimers } from '../../ecs/scoped-timers.ts';

function observeFor(scope: Scope): typeof ui.observe {
  // The same object each time, or a hook would subscribe afresh on every render.
  const observed = new WeakMap<object, LiveValue<never>>();
  return <Value>(shared: SharedValue<Value>): LiveValue<Value> => {
    const known = observed.get(shared) as LiveValue<Value> | undefined;
    if (known) return known;
    const live = ui.observe(shared);
    const source = new Observable<Value>((subscriber) => {
      subscriber.add(scope.add(() => subscriber.unsubscribe()));
      return live.subscribe(subscriber);
    });
    const scoped = new LiveValue(source, () => live.value, live.set);
    observed.set(shared, scoped as never);
    return scoped;
  };
}

/** `tallgrass/ui`, for one addon. */
export function uiFor(scope: Scope): typeof ui {
  const listen = ((...args: Parameters<typeof ui.onNuiMessage>) =>
    scope.add(ui.onNuiMessage(...args))) as typeof ui.onNuiMessage;
  class NuiBrowser extends ui.NuiBrowser {
    override on = listen;
  }
  return { ...ui, onNuiMessage: listen, NuiBrowser: NuiBrowser as typeof ui.NuiBrowser, observe: observeFor(scope) };
}

export function timersFor(scope: Scope): Record<string, unknown> {
  // Frames are numbered apart from timers.
  const [timers, frames] = [new ScopedTimers(scope), new ScopedTimers(scope)];
  return {
    setInterval: timers.repeating(setInterval, clearInterval),
    setTimeout: timers.once(setTimeout, clearTimeout),
    requestAnimationFrame: frames.once(requestAnimationFrame, cancelAnimationFrame),
    clearInterval: timers.clearing(clearInterval),
    clearTimeout: timers.clearing(clearTimeout),
    cancelAnimationFrame: frames.clearing(cancelAnimationFrame),
  };
}
