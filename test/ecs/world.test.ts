import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Grid } from '../../ecs/grid.ts';
import { createSpatialIndex, defineComponent, defineEvent, field, Position } from '../../ecs/index.ts';
import { Random } from '../../ecs/random.ts';
import { startApp } from './support.ts';

const Health = defineComponent('Health', { fields: { value: field.u8(10), isHurt: field.bool() } });
const Ghost = defineComponent('Ghost');
const start = (options) => startApp([{ name: 'test', components: [Health, Ghost] }], options);

test('a stale id stays dead when its slot is reused, and the slot starts from the defaults', () => {
  const { world, tick } = start();
  const old = world.spawn(Health.with({ value: 3, isHurt: true }));
  const slot = world.slotOf(old);
  world.destroy(old);
  tick();
  const fresh = world.spawn(Health);
  expect(world.slotOf(fresh)).toBe(slot);
  expect(world.get(fresh, Health)).toEqual({ value: 10, isHurt: false });
  expect(world.get(old, Health)).toBeUndefined();
  expect(() => world.set(old, Health)).toThrow(`entity ${old} does not exist`);
});

test('two worlds keep their data apart', () => {
  const [a, b] = [start().world, start().world];
  const [first, second] = [a.spawn(Health.with({ value: 1 })), b.spawn(Health.with({ value: 2 }))];
  expect([a.get(first, Health).value, b.get(second, Health).value]).toEqual([1, 2]);
});

test('a bad value names the field and makes nothing', () => {
  const { world } = start();
  expect(() => world.spawn(Ghost, Health.with({ value: 300 }))).toThrow(
    'Health.value: expected a whole number from 0 up to 255, found 300.',
  );
  expect(() => world.spawn(Health.with({ constructor: 1 }))).toThrow('Health has no field "constructor"');
  expect(() => world.spawn(defineComponent('Stray'))).toThrow('Stray is not declared');
  expect(world.entityCount).toBe(0);
});

test('a full world refuses, and takes more once there is room', () => {
  const { world, tick } = start({ capacity: 4 });
  const [first] = [world.spawn(), world.spawn(), world.spawn()];
  expect(() => world.spawn()).toThrow('full at 3 entities');
  world.destroy(first);
  tick();
  expect(world.exists(world.spawn())).toBe(true);
});

test('a query lists what matches now, before and after the next tick', () => {
  const { world, tick } = start();
  const living = world.query([Health], [Ghost]);
  const [a, b, c] = [world.spawn(Health), world.spawn(Health), world.spawn(Health, Ghost)];
  tick();
  world.set(a, Ghost);
  world.remove(c, Ghost);
  expect(living.entities().sort()).toEqual([b, c]);
  tick();
  expect(living.slots.map((slot) => world.entityAt(slot)).sort()).toEqual([b, c]);
});

test('watchers hear real changes only, and can read an entity that is going', () => {
  const { world } = start();
  const heard = [];
  world.watch(Health, (entity, change) => heard.push([change, world.get(entity, Health).value]));
  const entity = world.spawn(Health);
  world.set(entity, Health, { value: 10 });
  world.set(entity, Health, { value: 4 });
  world.destroy(entity);
  expect(heard).toEqual([
    ['added', 10],
    ['changed', 4],
    ['removed', 4],
  ]);
});

test('a listener that throws does not stop the rest', () => {
  const { world, lines } = start();
  const Ping = defineEvent('ping');
  const heard = [];
  world.on(Ping, () => {
    throw new Error('boom');
  });
  world.on(Ping, (payload) => heard.push(payload));
  world.emit(Ping, 7);
  expect(heard).toEqual([7]);
  expect(lines[0]).toMatch(/listener to "ping".*boom/);
});

test('timers fire once when due, unless cancelled', () => {
  const { world, tick } = start();
  const fired = [];
  world.after(120, () => fired.push(world.time));
  world.after(50, () => fired.push('cancelled'))();
  tick(10);
  expect(fired).toEqual([150]);
});

test('a seed fixes the draws, and weights are honoured', () => {
  const draw = (seed) => {
    const random = new Random(seed);
    return Array.from({ length: 4000 }, () => random.weighted([0, 1, 3], (weight) => weight));
  };
  expect(draw(5)).toEqual(draw(5));
  expect(draw(5)).not.toEqual(draw(6));
  expect(draw(5)).not.toContain(0);
  expect(draw(5).filter((item) => item === 3).length / 4000).toBeCloseTo(0.75, 1);
});

test('the grid finds exactly what a scan finds', () => {
  const coordinate = fc.oneof(fc.integer({ min: -400, max: 400 }), fc.integer({ min: -40_000, max: 40_000 }));
  const point = fc.tuple(coordinate, coordinate, fc.constantFrom(0, 1, 128, -3));
  const moves = fc.array(fc.tuple(fc.integer({ min: 1, max: 20 }), fc.option(point)), { maxLength: 80 });
  const property = fc.property(moves, point, fc.constantFrom(0, 50, 300, 30_000), (steps, [x, y, bucket], radius) => {
    const grid = new Grid(32);
    for (const [slot, to] of steps) to ? grid.place(slot, ...to) : grid.remove(slot);
    const expected = [...new Map(steps)].filter(
      ([, at]) => at?.[2] === bucket && Math.hypot(at[0] - x, at[1] - y) <= radius,
    );
    const found = [...grid.found.subarray(0, grid.search(x, y, bucket, radius))];
    expect(found.sort()).toEqual(expected.map(([slot]) => slot).sort());
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a spatial index follows moves and removals', () => {
  const { world } = start();
  const ghost = world.spawn(Ghost, Position);
  world.spawn(Position);
  const index = createSpatialIndex(world, Ghost);
  expect(index.search(0, 0, 0, 5)).toBe(1);
  world.set(ghost, Position, { x: 900 });
  expect([index.search(0, 0, 0, 5), index.search(900, 0, 0, 5)]).toEqual([0, 1]);
  world.remove(ghost, Ghost);
  expect(index.search(900, 0, 0, 5)).toBe(0);
});
