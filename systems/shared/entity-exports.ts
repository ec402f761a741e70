import * as v from 'valibot';
import { Bucket } from '../../components/player.ts';
import { Clock, isDaytime, minuteOfDay, Weather } from '../../components/sky.ts';
import {
  type Component,
  createSpatialIndex,
  defineExport,
  defineService,
  type Export,
  type Grid,
  Position,
  provide,
  type World,
} from '../../ecs/index.ts';
import { distanceBetween, type Point } from './geometry.ts';
import { locate } from './movement.ts';
import { entityId, position, table } from './plain-values.ts';

/** How far a walker can be from its `Position`. */
const MAX_DRIFT = 20;

/** Every entity that has a `Position`. It is built on first use, so a server that never asks never pays for it. */
const Everything = defineService<() => Grid>('Everything');

export const everything = provide(Everything, (world) => {
  let grid: Grid | undefined;
  return () => (grid ??= createSpatialIndex(world, Position));
});

export function componentNamed(world: World, name: string, argument = 'component'): Component {
  const component = world.findComponent(name);
  if (!component) throw new Error(`"${argument}" is wrong. No running module declares "${name}".`);
  return component;
}

/** The exports that only read, and so exist on both sides. */
export const readingExports: Export[] = [
  defineExport({
    name: 'getEntitiesNear',
    parameters: {
      position,
      radius: v.pipe(v.number(), v.minValue(0)),
      options: table(
        v.strictObject({ component: v.nullish(v.string()), bucket: v.nullish(v.pipe(v.number(), v.integer())) }),
      ),
    },
    run(world, { position: from, radius, options }) {
      const grid = world.service(Everything)();
      const wanted = options.component ? componentNamed(world, options.component, 'options') : Position;
      const bucket = world.side === 'server' ? (options.bucket ?? 0) : (world.single(Bucket)?.id ?? 0);
      return [...grid.found.subarray(0, grid.search(from.x, from.y, bucket, Math.min(radius, 1e6) + MAX_DRIFT))]
        .map((slot) => world.entityAt(slot))
        .filter((id) => world.has(id, wanted))
        .map((id) => {
          const { x, y } = locate(world, id) as Point;
          return { id, x, y, z: world.get(id, Position)?.z, distance: distanceBetween(from, { x, y }) };
        })
        .filter(({ distance }) => distance <= radius)
        .sort((a, b) => a.distance - b.distance);
    },
  }),
  defineExport({
    name: 'getComponent',
    parameters: { entity: entityId, component: v.string() },
    run: (world, { entity, component }) => world.get(entity, componentNamed(world, component)),
  }),
  defineExport({ name: 'getWeather', run: (world) => world.single(Weather)?.name }),
  defineExport({
    name: 'getTime',
    run(world) {
      const clock = world.single(Clock);
      const minute = clock && Math.floor(minuteOfDay(clock, world.serverTime));
      return clock && minute !== undefined
        ? { hour: Math.floor(minute / 60), minute: minute % 60, isDay: isDaytime(clock, minute) }
        : undefined;
    },
  }),
];
