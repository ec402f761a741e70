import { expect, test } from 'vitest';
import { CharacterChanged } from '../../components/storage.ts';
import { defineComponent, field } from '../../ecs/index.ts';
import { Npcs } from '../../systems/server/npcs/cast.ts';
import { Definitions } from '../../systems/server/trees/library.ts';
import fixture from '../fixtures/saved/format-1.json';
import { startStorage, Wallet } from './support.ts';

const scoreWith = (fields) => defineComponent('Score', { fields, saved: true });
const Score = scoreWith({ points: field.u32(), rival: field.entity() });
const components = { Score: { points: 5 } };
const position = { x: 0, y: 0, z: 0, heading: 0 };
const ada = { kind: 'NPC', id: 'ada', attributes: { name: 'ada', model: 'a', position, components } };
const moduleOf = (component) => ({ name: 'score', components: [component] });
const start = (saved = []) => startStorage(saved, { modules: [moduleOf(Score)], components, definitions: [ada] });
const adaIn = (world) => world.service(Npcs).named('ada').entity;

test('saved values follow those of content, without entity fields', () => {
  const before = start();
  const player = before.join();
  before.world.set(player, Score, { points: 8, rival: player });
  before.world.set(adaIn(before.world), Score, { points: 9 });
  const { world, join, lines } = start(before.stop());
  expect(world.get(join(), Score)).toEqual({ points: 8, rival: 0 });
  expect(world.get(join('license:b'), Score).points).toBe(5);
  expect(world.get(adaIn(world), Score).points).toBe(9);
  expect([...before.lines, ...lines]).toEqual([]);
});

test('leaving and respawning keep a component, and removing it is remembered', () => {
  const { world, join, leave, tick } = start();
  tick();
  world.set(adaIn(world), Score, { points: 9 });
  world.service(Definitions).create(ada);
  expect(world.get(adaIn(world), Score).points).toBe(9);
  const first = join();
  world.set(first, Score, { points: 8 });
  leave(first);
  const second = join();
  expect(world.get(second, Score).points).toBe(8);
  world.remove(second, Score);
  leave(second);
  expect(world.has(join(), Score)).toBe(false);
});

test('fields may come, go and change type while their module restarts', () => {
  const { app, world, join, stop } = startStorage();
  const player = join();
  const use = (fields, values) => {
    const component = scoreWith(fields);
    app.install([moduleOf(component)]);
    const found = world.get(player, component);
    world.set(player, component, values);
    app.uninstall(['score']);
    return found;
  };
  use({ points: field.u32(), title: field.string() }, { points: 41, title: 'Ace' });
  expect(use({ points: field.string('none'), wins: field.u8(1) }, { wins: 2 })).toEqual({ points: 'none', wins: 1 });
  expect(use({ title: field.string(), wins: field.u8() }, {})).toEqual({ title: 'Ace', wins: 2 });
  expect(stop().join()).toContain('"unfit":{"points":41}');
});

test('two connections with one licence add to one score', () => {
  const { world, join, stop } = start();
  const score = (player) => world.set(player, Score, { points: world.get(player, Score).points + 1 });
  const first = join();
  score(first);
  const second = join();
  for (const player of [second, first, second]) score(player);
  const after = start(stop());
  expect(after.world.get(after.join(), Score).points).toBe(9);
});

test('a change of character swaps records and components before it is announced', () => {
  const { world, join, keeper, storage } = start();
  const seen = [];
  world.on(CharacterChanged, ({ player }) =>
    seen.push([world.get(player, Score).points, storage.read(Wallet, player)]),
  );
  const player = join();
  for (const [index, character] of ['7', undefined, '7'].entries()) {
    world.set(player, Score, { points: 10 + index });
    storage.write(Wallet, player, 20 + index);
    keeper.setCharacter(player, character);
  }
  keeper.setCharacter(player, '7');
  expect(seen.join(' ')).toBe('5,0 10,20 11,21');
});

test('format 1 opens', () => {
  const { world, join, keeper, storage, lines } = start(Object.entries(fixture));
  const player = join();
  expect([player, adaIn(world)].map((entity) => world.get(entity, Score).points)).toEqual([12, 34]);
  expect(storage.read(Wallet, player)).toBe(25);
  keeper.setCharacter(player, '7');
  expect(storage.read(Wallet, player)).toBe(70);
  expect(lines).toEqual([]);
});
