import { defineSystem, type System, type World } from '../../ecs/index.ts';

/** Well above the jitter of a tick, and a quarter of a metre of a stroll. */
const TOLERATED_DRIFT_MS = 250;

/**
 * A system that calls `correct` each time a clock has strayed from real time, at once or in many hitches. Whoever runs
 * a copy of that clock is then wrong, and in a quiet world nothing else would tell them.
 */
export function onDrift(name: string, read: (world: World) => number, correct: (world: World) => void): System {
  const expected = new WeakMap<World, { time: number }>();
  return defineSystem({
    name,
    phase: 'frame',
    run(world, { delta }) {
      const time = read(world);
      const copy = expected.get(world);
      if (!copy) return void expected.set(world, { time });
      copy.time += delta;
      if (Math.abs(copy.time - time) < TOLERATED_DRIFT_MS) return;
      copy.time = time;
      correct(world);
    },
  });
}
