import { Motion } from '../../../components/motion.ts';
import { Networked } from '../../../components/networked.ts';
import {
  defineComponent,
  defineSystem,
  type Entity,
  field,
  Position,
  type ValuesOf,
  type World,
} from '../../../ecs/index.ts';
import { distanceBetween } from '../../shared/geometry.ts';
import { Route, setOff, type Walk } from './tasks.ts';

const PERIOD_MS = 1000;
/** A walker that has not gained this many metres in this long has stalled. */
const [HEADWAY, STALL_MS] = [1, 5000];

/** Where a networked walker last made headway. It outlasts a `Motion`, since a chase is one walk after another. */
export const Headway = defineComponent('Headway', {
  fields: { x: field.f32(), y: field.f32(), since: field.f64(), seenAt: field.f64(), wasRetried: field.bool() },
});

/** Skips to the end of a walk whose height is known, where the ped is made afresh. Any other is given up. */
function cutShort(world: World, entity: Entity, { to: { x, y, z } }: Walk): void {
  const heading = world.get(entity, Motion)?.heading;
  for (const component of [Motion, Route, Headway]) world.remove(entity, component);
  if (z !== undefined) world.set(entity, Position, { x, y, z, heading });
}

/** The game drops the task of a ped that is knocked over, and leaves one standing that finds no way. */
export const freeStalledWalkers = defineSystem({
  name: 'free-stalled-walkers',
  query: [Motion, Networked, Position],
  period: PERIOD_MS,
  spread: true,
  each(world, entity) {
    const { time } = world;
    const at = world.get(entity, Position) as ValuesOf<typeof Position>;
    const last = world.get(entity, Headway);
    const walk = world.get(entity, Route)?.walk;
    world.set(entity, Headway, { seenAt: time });
    if (!last || time - last.seenAt > 2 * PERIOD_MS || distanceBetween(at, last) >= HEADWAY) {
      world.set(entity, Headway, { x: at.x, y: at.y, since: time, wasRetried: false });
    } else if (walk && time - last.since >= STALL_MS) {
      if (last.wasRetried) return cutShort(world, entity, walk);
      world.set(entity, Headway, { since: time, wasRetried: true });
      setOff(world, entity, walk);
    }
  },
});
