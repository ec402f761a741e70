import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defineComponent, defineEvent, field, Position, Self } from '../../ecs/index.ts';
import { INTEREST_MARGIN } from '../../ecs/net/interest.ts';
import { Replica } from '../../ecs/net/replica.ts';
import { Replicator } from '../../ecs/net/replicator.ts';
import { startApp } from './support.ts';

const RANGE = 150;
const declared = ['none', 'owner', 'nearby', 'everyone'].map((replicate) =>
  defineComponent(`For_${replicate}`, { fields: { value: field.i32() }, replicate }),
);
const [Secret, Own, Near, Global] = declared;

function connect(components = declared, clientComponents = components) {
  const server = startApp([{ name: 'test', components }], { capacity: 256 });
  const replicator = new Replicator(server.world, RANGE);
  const join = () => {
    const { world } = startApp([{ name: 'test', components: clientComponents }], { side: 'client', capacity: 1024 });
    const replica = new Replica(world);
    const client = { world, entity: server.world.spawn(Position), packets: 0 };
    client.hello = () =>
      replicator.addViewer(client.entity, (packet) => {
        client.packets++;
        replica.apply(packet);
      });
    client.hello();
    return client;
  };
  return { ...server, replicator, join };
}

function expectInStep(world, client, entities, range) {
  const at = world.get(client.entity, Position);
  for (const entity of entities) {
    const seen = (component) => client.world.get(entity, component);
    const position = world.get(entity, Position);
    const isSelf = entity === client.entity;
    const isShown = at && position?.bucket === at.bucket && world.has(entity, Near);
    const distance = isShown ? Math.hypot(position.x - at.x, position.y - at.y) : Number.POSITIVE_INFINITY;
    const isNear = !isSelf && (distance <= range || (distance <= range + INTEREST_MARGIN && Boolean(seen(Near))));
    expect(client.world.exists(entity)).toBe(isSelf || isNear || world.has(entity, Global));
    expect(seen(Secret)).toBeUndefined();
    expect(seen(Own)).toEqual(isSelf ? world.get(entity, Own) : undefined);
    expect(seen(Near)).toEqual(isSelf || isNear ? world.get(entity, Near) : undefined);
    expect(seen(Position)).toEqual(isNear ? position : undefined);
    expect(seen(Global)).toEqual(world.get(entity, Global));
  }
}

test('after any sequence of changes, each client holds exactly what it should see', () => {
  const kinds = [
    'spawn',
    'set',
    'set',
    'remove',
    'destroy',
    'move',
    'nudge',
    'bucket',
    'unplace',
    'hello',
    'range',
    'replace',
    'tick',
    'flush',
  ];
  const step = fc.tuple(fc.constantFrom(...kinds), fc.nat(9), fc.nat(3), fc.integer({ min: -300, max: 300 }));
  const property = fc.property(fc.array(step, { maxLength: 150, size: 'max' }), (steps) => {
    const { world, tick, replicator, join } = connect();
    const clients = [join(), join()];
    const entities = clients.map(({ entity }) => entity);
    let range = RANGE;
    for (const [kind, index, which, value] of [...steps, ['flush', 0, 0, 0]]) {
      const living = entities.filter((entity) => world.exists(entity));
      const entity = living[index % living.length];
      if (kind === 'spawn') entities.push(world.spawn(Position.with({ x: value }), declared[Math.max(which, 2)]));
      if (kind === 'set') world.set(entity, declared[which], { value });
      if (kind === 'remove') world.remove(entity, declared[which]);
      if (kind === 'destroy' && !replicator.hasViewer(entity)) world.destroy(entity);
      if (kind === 'move') world.set(entity, Position, { x: value });
      if (kind === 'nudge') world.set(entity, Position, { x: (world.get(entity, Position)?.x ?? 0) + value / 25 });
      if (kind === 'bucket') world.set(entity, Position, { bucket: which % 2 });
      if (kind === 'unplace') world.remove(entity, Position);
      if (kind === 'hello') clients[which % 2].hello();
      if (kind === 'range') {
        range = Math.abs(value);
        replicator.setRange(range);
      }
      if (kind === 'replace') {
        // The newcomer takes the slot of the one who left.
        replicator.removeViewer(clients[which % 2].entity);
        world.destroy(clients[which % 2].entity);
        tick();
        clients[which % 2] = join();
        entities.push(clients[which % 2].entity);
      }
      if (kind === 'tick') tick();
      if (kind !== 'flush') continue;
      replicator.flush();
      for (const client of clients) expectInStep(world, client, entities, range);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test('many changes make one packet, and no change makes none', () => {
  const { world, replicator, join } = connect();
  const client = join();
  const entities = [world.spawn(Position, Near), world.spawn(Position, Near)];
  replicator.flush();
  expect(client.world.has(client.entity, Self)).toBe(true);
  for (const entity of entities) world.set(entity, Near, { value: 5 });
  replicator.flush();
  expect(client.packets).toBe(2);
  world.set(entities[0], Secret, { value: 1 });
  world.set(client.entity, Position, { x: 30 });
  world.spawn(Position.with({ x: 5000 }), Near);
  replicator.flush();
  expect(client.packets).toBe(2);
});

test('every field type survives the wire, past a component that the client lacks', () => {
  const values = {
    f32: 1.5,
    f64: 0.1,
    u8: 255,
    u16: 65_535,
    i32: -(2 ** 31),
    u32: 2 ** 32 - 1,
    bool: true,
    entity: 2 ** 40,
    string: 'Flabébé 🌸',
    data: { list: [1, null] },
  };
  const fields = Object.fromEntries(
    Object.keys(values).map((type) => [type, type === 'data' ? field.data({}) : field[type]()]),
  );
  const All = defineComponent('All', { fields, replicate: 'everyone' });
  const { world, replicator, join } = connect([Global, All], [All]);
  const client = join();
  const entity = world.spawn(Global, All.with(values));
  replicator.flush();
  expect(client.world.get(entity, All)).toEqual(values);
});

test('a message arrives after the state that was sent with it', () => {
  const { world, replicator, join } = connect();
  const client = join();
  const heard = [];
  client.world.on(defineEvent('look'), (entity) => heard.push(client.world.get(entity, Near)));
  replicator.sendMessage(client.entity, 'look', world.spawn(Position, Near.with({ value: 9 })));
  replicator.flush();
  expect(heard).toEqual([{ value: 9 }]);
});
