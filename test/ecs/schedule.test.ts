import { expect, test } from 'vitest';
import { defineComponent, defineEvent, defineService, provide } from '../../ecs/index.ts';
import { startApp } from './support.ts';

const Tag = defineComponent('Tag');
const boom = () => {
  throw new Error('boom');
};

test('systems run by phase, then by their constraints, on their own side', () => {
  const ran = [];
  const system = (name, more) => ({ name, run: () => ran.push(name), ...more });
  const systems = [
    system('frame', { phase: 'frame' }),
    system('c', { after: ['b', 'absent'] }),
    system('b'),
    system('a', { before: ['b'] }),
    system('input', { phase: 'input' }),
    system('never', { when: () => false }),
    system('client', { side: 'client' }),
  ];
  startApp([{ name: 'test', systems }]).tick();
  expect(ran).toEqual(['input', 'a', 'b', 'c', 'frame']);
});

test('a cycle of systems is named, and costs only its module', () => {
  const ran = [];
  const cyclic = [
    { name: 'a', after: ['b'], run: () => ran.push('a') },
    { name: 'b', after: ['a'], run: () => ran.push('b') },
  ];
  const { lines, tick } = startApp([
    { name: 'bad', systems: cyclic },
    { name: 'good', systems: [{ name: 'c', run: () => ran.push('c') }] },
  ]);
  tick();
  expect(lines[0]).toMatch(/Module "bad" did not start.*a after b after a/);
  expect(ran).toEqual(['c']);
});

test('a spread system visits each entity once a period, evenly, while others come and go', () => {
  const visits = new Map();
  const perTick = [];
  const each = (world, entity) => {
    visits.set(entity, [...(visits.get(entity) ?? []), world.time]);
    perTick[world.tick] = (perTick[world.tick] ?? 0) + 1;
  };
  const { world, tick } = startApp([
    { name: 'test', systems: [{ name: 's', query: [Tag], period: 500, spread: true, each }] },
  ]);
  const entities = Array.from({ length: 40 }, () => world.spawn(Tag));
  tick(10);
  expect(perTick.slice(1)).toEqual(Array(10).fill(4));
  for (const entity of entities.splice(0, 15)) {
    world.destroy(entity);
    world.spawn(Tag);
    tick(2);
  }
  for (const entity of entities) {
    const [first] = visits.get(entity);
    expect(visits.get(entity)).toEqual([first, first + 500, first + 1000, first + 1500]);
  }
});

test('a system may destroy and spawn while it loops', () => {
  const seen = [];
  const each = (world, entity) => {
    seen.push(entity);
    world.destroy(entity + 1);
    world.spawn(Tag);
  };
  const { world, tick } = startApp([{ name: 'test', systems: [{ name: 's', query: [Tag], each }] }]);
  for (let count = 0; count < 4; count++) world.spawn(Tag);
  tick();
  expect(seen).toEqual([1, 3]);
});

test('a throwing system is named once a minute, timed, and the tick goes on', () => {
  let clock = 0;
  const systems = [
    { name: 'broken', run: boom },
    { name: 'slow', period: 1000, run: () => (clock += 3) },
  ];
  const { world, lines, tick } = startApp([{ name: 'test', systems }], { stopwatch: () => clock });
  tick(1201);
  expect(lines).toHaveLength(2);
  expect(lines[0]).toMatch(/System "broken" in module "test" failed: Error: boom/);
  expect(lines[1]).toContain('1199 more times');
  expect(world.timings().find(({ name }) => name === 'slow')).toMatchObject({ runs: 60, totalMs: 180, maxMs: 3 });
});

test('the tick keeps 20 Hz under jitter and fast frames, and catches up only so far', () => {
  const { app, world } = startApp();
  for (let frame = 1; frame <= 20; frame++) {
    app.advance(frame % 2 ? 48 : 52);
    expect(world.tick).toBe(frame);
  }
  for (let frame = 0; frame < 100; frame++) app.advance(10);
  expect(world.tick).toBe(40);
  app.advance(5000);
  expect(world.tick).toBe(44);
});

test('hooks run stage by stage, and shutdown in reverse', () => {
  const calls = [];
  const hooks = ['onModuleInit', 'onApplicationBootstrap', 'onReady', 'onApplicationShutdown'];
  const module = (name) => ({
    name,
    ...Object.fromEntries(hooks.map((hook, index) => [hook, () => calls.push(name + index)])),
  });
  startApp([module('a'), module('b')]).app.stop();
  expect(calls).toEqual(['a0', 'b0', 'a1', 'b1', 'a2', 'b2', 'b3', 'a3']);
});

test('a missing service and a cycle of services are explained', () => {
  const [A, B, C] = ['A', 'B', 'C'].map(defineService);
  const { lines } = startApp([
    { name: 'loop', services: [provide(A, (world) => world.service(B)), provide(B, (world) => world.service(A))] },
    { name: 'needy', onModuleInit: (world) => world.service(C) },
  ]);
  expect(lines[0]).toContain('A → B → A');
  expect(lines[1]).toContain('Module "needy" needs the service C');
});

test('a stopped module leaves no system, listener, timer or component behind', () => {
  const Ping = defineEvent('ping');
  const calls = [];
  const onModuleInit = (own) => {
    own.spawn(Tag);
    own.on(Ping, () => calls.push('listener'));
    own.after(10, () => calls.push('timer'));
  };
  const module = {
    name: 'addon',
    onModuleInit,
    systems: [{ name: 's', query: [Tag], run: () => calls.push('system') }],
  };
  const { app, world, tick } = startApp([module]);
  app.uninstall(['addon']);
  world.emit(Ping);
  tick(5);
  expect(calls).toEqual([]);
  expect(world.findComponent('Tag')).toBeUndefined();
  app.install([module]);
  tick();
  expect(world.query([Tag]).slots).toHaveLength(1);
});
