import { Observable } from 'rxjs';
import type { SharedValue } from '../../components/observables.ts';
import { defineService, type Entity, provide, type World } from '../../ecs/index.ts';
import { LiveValue, refuseToSet } from '../../ecs/mirror/live-value.ts';

/** The entity that carries the values which belong to no player's entity. */
export const ValueHolder = defineService<Entity>('ValueHolder');
export const valueHolder = provide(ValueHolder, (world) => world.spawn());

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Writing an equal value is no change, and so no message. */
export function writeValue<Value>(world: World, holder: Entity, shared: SharedValue<Value>, value: Value): void {
  const before = world.get(holder, shared) ?? { value: shared.initialValue };
  // The very object that is stored may have been changed in place, so it always counts as new.
  const mayHaveChanged = typeof value === 'object' && value !== null && value === before.value;
  if (mayHaveChanged || !isSame(before.value, value)) world.set(holder, shared, { value });
}

/** Follows a shared value. On the server, one that each player has their own of needs the player. */
export function observe<Value>(world: World, shared: SharedValue<Value>, player?: Entity): LiveValue<Value> {
  const isPerPlayer = world.side === 'server' && shared.replicate !== 'everyone';
  if (isPerPlayer && player === undefined)
    throw new Error(`Each player has their own "${shared.id}". Give observe the player.`);
  const holder = isPerPlayer ? (player as Entity) : world.service(ValueHolder);
  const isReplica = world.side === 'client' && shared.owner === 'server';
  const read = (): Value =>
    ((isReplica ? world.single(shared) : world.get(holder, shared)) ?? { value: shared.initialValue }).value;
  const source = new Observable<Value>((subscriber) => {
    subscriber.next(read());
    return world.watch(shared, (entity, change) => {
      if (!isReplica && entity !== holder) return;
      if (change !== 'removed') subscriber.next(read());
      else if (isPerPlayer) subscriber.complete();
      else subscriber.next(shared.initialValue);
    });
  });
  return new LiveValue(source, read, (value) =>
    shared.owner === world.side ? writeValue(world, holder, shared, value) : refuseToSet(shared),
  );
}
