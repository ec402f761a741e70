import { distinctUntilChanged, Observable, Subject } from 'rxjs';
import type { SharedValue } from '../../components/observables.ts';
import { Player, PlayerLeft } from '../../components/player.ts';
import { type Dispose, defineService, type Entity, provide, type World } from '../../ecs/index.ts';
import { LiveValue, refuseToSet, toJson } from '../../ecs/mirror/live-value.ts';
import { validate } from './validation.ts';

/** The entity that carries the values which belong to no player's entity. */
export const ValueHolder = defineService<Entity>('ValueHolder');
export const valueHolder = provide(ValueHolder, (world) => world.spawn());

/** Calls back when one player's value changes, and when the player leaves. */
type WatchPlayer = (player: Entity, shared: SharedValue, onChange: () => void, onLeave: () => void) => Dispose;

const PlayerWatcher = defineService<WatchPlayer>('PlayerValueWatcher');

/** One watcher for each value, so that a player's change does not visit the followers of all the others. */
export const playerWatcher = provide(PlayerWatcher, (world): WatchPlayer => {
  const changes = new Map<Entity, Subject<string>>();
  const watched = new WeakSet<object>();
  world.on(PlayerLeft, ({ player }) => {
    changes.get(player)?.complete();
    changes.delete(player);
  });
  return (player, shared, onChange, onLeave) => {
    if (!watched.has(world.store(shared)))
      world.watch(shared, (entity, change) => change !== 'removed' && changes.get(entity)?.next(shared.name));
    watched.add(world.store(shared));
    const names = changes.get(player) ?? new Subject<string>();
    if (world.has(player, Player)) changes.set(player, names);
    else names.complete();
    const subscription = names.subscribe({ next: (name) => name === shared.name && onChange(), complete: onLeave });
    return () => subscription.unsubscribe();
  };
});

/** Writing an equal value is no change, and so no message. */
export function writeValue<Value>(world: World, holder: Entity, shared: SharedValue<Value>, value: Value): void {
  const before = world.get(holder, shared) ?? { value: shared.initialValue };
  const isSame = toJson(shared, value) === JSON.stringify(before.value);
  // The server would refuse it in silence. Here its author can be told.
  const { problem } = world.side === 'client' && shared.schema ? validate(shared.schema, value) : {};
  if (problem !== undefined) throw new Error(`The value does not fit the schema of "${shared.id}". ${problem}`);
  // The very object that is stored may have been changed in place, so it always counts as new.
  const mayHaveChanged = typeof value === 'object' && value !== null && value === before.value;
  if (mayHaveChanged || !isSame) world.set(holder, shared, { value });
}

function assertReaches(world: World, { id, name, owner, schema }: SharedValue): void {
  if (!world.findComponent(name))
    throw new Error(`The ${world.side} does not know the observable "${id}". List it in your module's "components".`);
  if (world.side === 'server' && owner !== 'server' && !schema)
    throw new Error(`A player can forge the observable "${id}". Give it a "schema", and the server can follow it.`);
}

/** Follows a shared value. On the server, one that each player has their own of needs the player. */
export function observe<Value>(world: World, shared: SharedValue<Value>, player?: Entity): LiveValue<Value> {
  assertReaches(world, shared);
  const isPerPlayer = world.side === 'server' && shared.replicate !== 'everyone';
  if (isPerPlayer && player === undefined)
    throw new Error(`Each player has their own "${shared.id}". Give observe the player.`);
  const holder = isPerPlayer ? (player as Entity) : world.service(ValueHolder);
  const isReplica = world.side === 'client' && shared.owner === 'server';
  const read = (): Value =>
    ((isReplica ? world.single(shared) : world.get(holder, shared)) ?? { value: shared.initialValue }).value;
  const source = new Observable<Value>((subscriber) => {
    const tell = (): void => subscriber.next(read());
    // Before the first value, since a subscriber may answer that with a change.
    const stop = isPerPlayer
      ? world.onStop(world.service(PlayerWatcher)(holder, shared, tell, () => subscriber.complete()))
      : world.watch(shared, (entity, change) => {
          if (isReplica || entity === holder) subscriber.next(change === 'removed' ? shared.initialValue : read());
        });
    tell();
    return stop;
  }).pipe(distinctUntilChanged(Object.is, (value) => JSON.stringify(value)));
  return new LiveValue(source, read, (value) =>
    shared.owner === world.side ? writeValue(world, holder, shared, value) : refuseToSet(shared),
  );
}
