import { type Dispose, defineService, provide, type World } from '../../ecs/index.ts';
import { Scope } from '../../ecs/scope.ts';
import { Resources } from './resources.ts';

/** A module or another resource, on whose behalf something is held. A module's `World` is one. */
export interface Caller {
  /** Runs `undo` when the caller stops. The result runs it early instead. */
  onStop(undo: Dispose): Dispose;
}

/** Gives the `Caller` for a resource's name. */
export const Callers = defineService<(resource: string) => Caller>('Callers');

export const callers = provide(Callers, (world: World) => {
  const scopes = new Map<string, Scope>();
  const stop = world.service(Resources).onResourceStop((resource) => {
    const scope = scopes.get(resource);
    scopes.delete(resource);
    scope?.close((error) => world.report(`Cleaning up after ${resource}`, error));
  });
  world.onStop(stop);
  return (resource) => ({
    onStop(undo) {
      const scope = scopes.get(resource) ?? new Scope();
      scopes.set(resource, scope);
      return scope.add(undo);
    },
  });
});
