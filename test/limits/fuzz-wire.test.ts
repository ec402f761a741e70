import { expect, test } from 'vitest';
import { defineComponent, defineEvent, field, Position, Self } from '../../ecs/index.ts';
import { Replica } from '../../ecs/net/replica.ts';
import { Replicator } from '../../ecs/net/replicator.ts';
import { startApp } from '../ecs/support.ts';
import { mutations, SCALE } from './mutations.ts';

const Sample = defineComponent('Sample', {
  fields: {
    a: field.f32(),
    b: field.f64(),
    c: field.bool(),
    d: field.i32(),
    e: field.string(),
    f: field.data([]),
    g: field.u16(),
    h: field.entity(),
  },
  replicate: 'nearby',
});
const Tag = defineComponent('Tag', { replicate: 'everyone' });
const modules = [{ name: 'test', components: [Sample, Tag] }];
const Note = defineEvent('note');

function startServer(count) {
  const { world } = startApp(modules, { capacity: 256 });
  const replicator = new Replicator(world, 150);
  const viewer = world.spawn(Position);
  const entities = Array.from({ length: count }, (_, x) =>
    world.spawn(Position.with({ x }), Sample.with({ a: 1.5, d: -x, e: 'é🌿', f: [{ x }] })),
  );
  const packets = [];
  const greet = () => replicator.addViewer(viewer, (packet) => packets.push(new Uint8Array(packet.slice(0))));
  greet();
  return { world, replicator, viewer, entities, packets, greet };
}

function startClient(capacity) {
  const { world, lines, tick } = startApp(modules, { side: 'client', capacity });
  const replica = new Replica(world);
  const apply = (bytes) => replica.apply(Uint8Array.from(bytes).buffer);
  return { world, lines, tick, apply };
}

const PIECES = [
  ...[0, 1, 2, 3, 4, 5, 0x7f, 0x80, 0xff].map((byte) => Buffer.of(byte)),
  Buffer.of(0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0x7f),
  ...['null', '7', '[7]', '[[1,"Sample",7]]', '[[1,"Sample",[7]]]', '[[1,7,[]]]'].map((table) =>
    Buffer.from([1, table.length, ...Buffer.from(table)]),
  ),
];

test('a damaged packet is refused with a RangeError or applied, and a resync mends the client', {
  timeout: 120_000 * SCALE,
}, () => {
  const { world, replicator, viewer, entities, packets, greet } = startServer(4);
  replicator.flush();
  world.set(entities[0], Sample, { e: 'changed' });
  world.set(entities[1], Tag);
  world.remove(entities[2], Sample);
  world.destroy(entities[3]);
  replicator.sendMessage(viewer, Note.name, { text: 'hello' });
  replicator.flush();
  greet();
  replicator.flush();
  const resync = packets.at(-1);
  const client = startClient(1024);
  const view = () => [
    client.world.entityCount,
    client.world.store(Self).count,
    ...[viewer, ...entities].map((entity) =>
      [Position, Sample, Tag, Self].map((component) => client.world.get(entity, component)),
    ),
  ];
  client.apply(resync);
  const expected = JSON.stringify(view());
  expect(client.world.get(entities[0], Sample).e).toBe('changed');

  const count = 20_000 * SCALE;
  let refused = 0;
  for (const bytes of mutations(packets, PIECES, count)) {
    try {
      client.apply(bytes);
    } catch (error) {
      if (!(error instanceof RangeError)) throw new Error(`Failed on ${bytes.toString('hex')}`, { cause: error });
      refused++;
    }
    client.tick();
    client.apply(resync);
    client.tick();
    if (JSON.stringify(view()) !== expected) expect(JSON.stringify(view()), bytes.toString('hex')).toBe(expected);
  }
  expect(refused).toBeGreaterThan(0.3 * count);
  expect(refused).toBeLessThan(0.99 * count);
});

test('a client that is sent more entities than it can hold says so once, and still reads the rest of each packet', () => {
  const { world, replicator, viewer, entities, packets } = startServer(40);
  const client = startClient(16);
  const notes = [];
  client.world.on(Note, (note) => notes.push(note));
  const sync = () => {
    replicator.flush();
    client.apply(packets.at(-1));
    client.tick();
  };
  replicator.sendMessage(viewer, Note.name, 'first');
  sync();
  expect(notes).toEqual(['first']);
  expect(client.world.has(viewer, Self)).toBe(true);
  expect(client.lines).toEqual([expect.stringContaining('The world is full at 15 entities')]);

  const held = entities.filter((entity) => client.world.exists(entity));
  const missed = entities.find((entity) => !held.includes(entity));
  for (const entity of held) world.destroy(entity);
  sync();
  world.set(missed, Sample, { g: 7 });
  const late = world.spawn(Position, Sample);
  sync();
  // A patch alone would make an entity without its other components.
  expect([client.world.exists(missed), client.world.exists(late), client.world.entityCount]).toEqual([false, true, 2]);
});

test('wherever a packet breaks off, the next resync removes a component that has since gone', () => {
  const { world, replicator, entities, packets, greet } = startServer(1);
  world.set(entities[0], Tag);
  replicator.flush();
  world.remove(entities[0], Tag);
  replicator.flush();
  greet();
  replicator.flush();
  const [tagged, , untagged] = packets;
  const client = startClient(16);
  for (let length = 0; length < untagged.length; length++) {
    client.tick();
    client.apply(tagged);
    expect(client.world.has(entities[0], Tag)).toBe(true);
    client.world.attempt('Reading a packet', () => client.apply(untagged.subarray(0, length)));
    client.apply(untagged);
    expect(client.world.has(entities[0], Tag)).toBe(false);
  }
});
