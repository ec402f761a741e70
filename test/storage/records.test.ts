import { expect, test } from 'vitest';
import { PlayerLeft } from '../../components/player.ts';
import { createLog } from '../../ecs/log.ts';
import { openDisk } from '../../systems/server/storage/format.ts';
import { Storage } from '../../systems/server/storage/records.ts';
import { Bag, createKvp, startStorage, Wallet } from './support.ts';

const KEY = 'record:["wallet","name:shop"]';

test('writes follow within a second with one flush, and an idle store calls nothing', () => {
  const { storage, tick, calls, data } = startStorage();
  storage.read(Wallet, 'shop');
  calls.length = 0;
  for (let coins = 1; coins <= 50; coins++) storage.write(Wallet, 'shop', coins);
  expect(calls).toEqual([]);
  tick(20);
  expect(calls.splice(0)).toEqual(['put', 'put', 'flush', 'put']);
  expect(data.get(KEY)).toBe('{"version":1,"data":50}');
  storage.write(Wallet, 'shop', 50);
  tick(100);
  expect(calls).toEqual([]);
});

test('a large batch is spread over ticks, and a write in its midst wins', () => {
  const { storage, tick, calls, stop } = startStorage();
  for (let shop = 0; shop < 500; shop++) storage.write(Wallet, `${shop}`, 1);
  calls.length = 0;
  tick(20);
  expect(calls).toHaveLength(129);
  storage.write(Wallet, '499', 2);
  const after = startStorage(stop()).storage;
  expect([after.read(Wallet, '498'), after.read(Wallet, '499')]).toEqual([1, 2]);
});

test('a death between any two writes, even during recovery, leaves a batch whole or absent', () => {
  const { storage, tick, history, join } = startStorage();
  const player = join();
  for (const count of [1, 2, 3]) {
    storage.write(Wallet, player, count);
    storage.write(Wallet, 'shop', count);
    if (count === 2) storage.delete(Bag, player);
    else storage.write(Bag, player, [count]);
    tick(20);
  }
  const seen = new Set();
  for (const saved of history.flatMap((first) => [first, ...startStorage(first).history])) {
    const after = startStorage(saved);
    const again = after.join();
    seen.add(
      `${after.storage.read(Wallet, again)} ${after.storage.read(Wallet, 'shop')} ${after.storage.read(Bag, again)}`,
    );
  }
  expect([...seen]).toEqual(['0 0 ', '1 1 1', '2 2 ', '3 3 3']);
});

test('writes made on starting, shutting down and cleaning up are saved', () => {
  const writer = {
    name: 'writer',
    onReady(world) {
      world.service(Storage).write(Wallet, 'ready', 1);
      world.onStop(() => world.service(Storage).write(Wallet, 'cleanup', 3));
    },
    onApplicationShutdown: (world) => world.service(Storage).write(Wallet, 'shutdown', 2),
  };
  const { storage } = startStorage(startStorage([], { modules: [writer] }).stop());
  expect(['ready', 'shutdown', 'cleanup'].map((name) => storage.read(Wallet, name))).toEqual([1, 2, 3]);
});

test('awkward names keep their own records, and no NUL or lone surrogate reaches the KVP', () => {
  const names = ['', 'a', 'a\0b', 'a\0c', '\ud800', '\ud801', '","', 'license:a', 'player:license:a', '__proto__'];
  const before = startStorage();
  for (const name of names) before.storage.write(Bag, name, name);
  const saved = before.stop();
  expect(saved.flat().join()).not.toMatch(/[\0\ud800-\udfff]/);
  const { storage, join } = startStorage(saved);
  expect(names.map((name) => storage.read(Bag, name))).toEqual(names);
  expect(storage.read(Bag, join())).toEqual([]);
});

test('data that JSON cannot hold throws at the writer and changes nothing', () => {
  const { storage } = startStorage();
  const loop = [];
  loop.push(loop);
  for (const bad of [Number.NaN, undefined, 1n, () => 1, new Map(), new Date(), loop]) {
    expect(() => storage.write(Bag, 'shop', { items: [bad] })).toThrow(/"bag": data\.items\.0/);
  }
  expect(() => storage.write(Bag, 'shop', 'x'.repeat(1e6))).toThrow(/limit/);
  expect(() => storage.write(Wallet, 'shop', 0.5)).toThrow(/isValid/);
  expect(storage.read(Bag, 'shop')).toEqual([]);
});

test('a record is migrated from its own version', () => {
  const kind = { name: 'wallet', initial: () => 0, migrations: [(coins) => coins * 100, (cents) => ({ cents })] };
  const read = (version) => startStorage([[KEY, `{"version":${version},"data":5}`]]).storage.read(kind, 'shop');
  expect([read(1), read(2)]).toEqual([{ cents: 500 }, { cents: 5 }]);
});

test.each(['{"vers', '', '{"version":1}', '{"version":1,"data":"x"}'])(
  'the damaged record %j is kept aside',
  (text) => {
    const { storage, stop, lines } = startStorage([
      [KEY, text],
      [`damaged:1:${KEY}`, 'earlier'],
    ]);
    storage.write(Wallet, 'shop', 1);
    expect(Object.fromEntries(stop())).toMatchObject({ [`damaged:1:${KEY}`]: 'earlier', [`damaged:2:${KEY}`]: text });
    expect(lines).toEqual([expect.stringContaining('is damaged')]);
  },
);

test('a damaged journal is kept aside, and the store opens', () => {
  const { data, lines } = startStorage([['journal', '[["a"']]);
  expect(Object.fromEntries(data)).toEqual({ format: '1', 'damaged:1:journal': '[["a"' });
  expect(lines).toEqual([expect.stringContaining('damaged:1:journal')]);
});

test('a newer record outlasts writes and deletes', () => {
  const newer = [KEY, '{"version":2,"data":{"cents":5}}'];
  const { storage, stop, lines } = startStorage([newer]);
  storage.delete(Wallet, 'shop');
  storage.write(Wallet, 'shop', 1);
  expect(storage.read(Wallet, 'shop')).toBe(1);
  expect(stop()).toContainEqual(newer);
  expect(lines).toEqual([expect.stringContaining('has version 2')]);
});

test.each(['2', 'junk'])('a store of format %s is not touched', (format) => {
  const saved = Object.entries({ format, journal: '[["a","b"]]' });
  const { storage, stop, lines, tick } = startStorage(saved);
  storage.write(Wallet, 'shop', 1);
  tick(40);
  expect(storage.read(Wallet, 'shop')).toBe(1);
  expect(stop()).toEqual(saved);
  expect(lines).toEqual([expect.stringContaining('Running without saving')]);
});

test('each format migration runs exactly once, wherever the process dies', () => {
  const append = (letter) => (store) => {
    for (const key of store.keys('record:')) store.put(key, store.get(key) + letter);
  };
  const open = (saved) => {
    const kvp = createKvp(saved);
    openDisk(kvp.port, createLog(String), [append('b'), append('c')]);
    return kvp;
  };
  const { history } = open(Object.entries({ format: '1', 'record:1': 'a', 'record:2': 'a' }));
  expect(history.length).toBeGreaterThan(6);
  for (const saved of history) {
    expect(Object.fromEntries(open(saved).data)).toEqual({ format: '3', 'record:1': 'abc', 'record:2': 'abc' });
  }
});

test("a player's records can be written as they leave, and then leave memory", () => {
  const { storage, world, join, leave, tick, calls } = startStorage();
  world.on(PlayerLeft, ({ player }) => storage.write(Wallet, player, storage.read(Wallet, player) + 1));
  const [first, second] = [join(), join()];
  leave(first);
  tick(20);
  leave(second);
  tick(20);
  expect(() => storage.read(Wallet, second)).toThrow(/has left/);
  calls.length = 0;
  expect(storage.read(Wallet, join())).toBe(2);
  expect(calls).toEqual(['get']);
});

test('a named record that leaves the cache before it is written is not lost', () => {
  const { storage } = startStorage();
  for (let shop = 0; shop < 9000; shop++) storage.write(Wallet, `${shop}`, shop + 1);
  expect(storage.read(Wallet, '0')).toBe(1);
});
