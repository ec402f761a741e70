import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boot, ORIGIN, printed, probe, resource, takeErrors, thrown } from './support.ts';

test('msgpack loses types, and values arrive as the realm’s own', async () => {
  const { host, server, client } = await probe();
  client('onNet("e", (...args) => { globalThis.got = args; globalThis.from = source; })');
  server('emitNet("e", -1, undefined, new Uint8Array([7]), new Map([[1, 2]]), new Uint8Array([9]).buffer)');
  expect(client('typeof got')).toBe('undefined');
  await host.advance(20);
  expect(client('[from, ...got.slice(0, 3), got[3] instanceof ArrayBuffer, new Uint8Array(got[3])[0]]')).toEqual([
    65535,
    null,
    { 0: 7 },
    {},
    true,
    9,
  ]);
  expect(server(thrown('emit("e", 1n)'))).toContain('BigInt');
  expect(server(thrown('const a = {}; a.a = a; emit("e", a)'))).toContain('circular');
});

test('the meter counts the bytes that msgpack would write, read or not', async () => {
  const { host, server } = await probe();
  const bot = host.join({ position: ORIGIN, light: true });
  const check = (value) => {
    host.meter.reset();
    const packed = server(`emitNet("name", ${bot.id}, ${value}); msgpack_pack([${value}]).length`);
    expect(host.meter.of('probe')).toMatchObject({ eventsSent: 1, bytesSent: 4 + packed });
  };
  fc.assert(fc.property(fc.json({ maxDepth: 3 }), check), { seed: 1 });
  for (const length of [0, 254, 255, 70000]) check(`new ArrayBuffer(${length})`);
});

test('source is gone after a nested emit or an await, and continuations wait for the tick', async () => {
  const { host, server, player } = await probe();
  server(`on('inner', () => {});
    onNet('nested', () => { console.log(source); emit('inner'); console.log(source); });
    on('later', async () => { await 0; console.log('then', source); });`);
  host.emit('later');
  player.emitNet('nested');
  expect(printed(host)).toEqual([]);
  await host.advance(50);
  expect(printed(host)).toEqual(['1', 'null', 'then null']);
});

test('a network event needs onNet, and a throwing handler stops no other', async () => {
  const { host, server, player } = await probe();
  server(`on('e', () => { throw new Error('boom'); }); on('e', () => console.log('second'))`);
  player.emitNet('e');
  await host.advance(50);
  expect(host.logs.at(-1).text).toBe('event e was not safe for net');
  host.emit('e');
  expect(printed(host)).toEqual(['second']);
  expect(takeErrors(host)).toEqual(['script: SCRIPT ERROR: Error: boom']);
});

test('a flood is dropped, then kicked', async () => {
  const { host, server, player } = await probe();
  server('globalThis.count = 0; onNet("e", () => count++)');
  for (let i = 0; i < 500; i++) player.emitNet('e');
  await host.advance(50);
  expect([server('count'), player.isConnected]).toEqual([200, true]);
  for (let i = 0; i < 20; i++) player.emitNet('e');
  const other = host.join({ position: ORIGIN, light: true });
  other.emitNet('e', new ArrayBuffer(400_000));
  await host.advance(50);
  expect(host.players).toEqual([]);
  expect(takeErrors(host)).toEqual([
    'kick: Reliable network event overflow.',
    'kick: Reliable network event size overflow.',
  ]);
});

test('a latent event is overtaken', async () => {
  const { host, server, client } = await probe();
  client('onNet("e", (text) => console.log(text.length))');
  server('TriggerLatentClientEvent("e", 1, 1000, "x".repeat(500)); emitNet("e", 1, "x")');
  await host.advance(700);
  expect(printed(host)).toEqual(['1', '500']);
});

test('timers are strict, and a rejected tick never runs again', async () => {
  const code = `const n = [0, 0, 0]; exports('counts', () => n);
    clearInterval(+setInterval(() => n[0]++, 50)); setInterval(() => n[1]++, 100);
    setTick(async () => { n[2]++; throw new Error('once'); });
    Promise.reject(new Error('stray'));`;
  const host = await boot({ a: resource({ 'server.js': code }) });
  await host.advance(3000);
  expect(host.callExport('a', 'counts')).toEqual([30, 20, 1]);
  expect(takeErrors(host).sort()).toEqual(['script: SCRIPT ERROR: Error: once', 'script: SCRIPT ERROR: Error: stray']);
});

test('time is virtual, and two runs agree', async () => {
  const run = async () => {
    const { host, game, client, serverLua } = await probe({ epoch: 1000 });
    for (let i = 0; i < 100; i++) await host.advance(7);
    host.stall(500);
    await host.advance(0);
    expect(host.logs.at(-1).text).toContain('hitch');
    expect([game.frames, ...client('[GetGameTimer(), Date.now(), +new Date()]')]).toEqual([60, 1500, 2500, 2500]);
    return [
      client('Math.random()'),
      serverLua('local keys = { math.random() } for key in pairs(_G) do keys[#keys + 1] = key end return keys'),
    ];
  };
  expect(await run()).toEqual(await run());
});

test('exports hide errors, carry promises and die with their resource', async () => {
  const lib = resource({
    'server.js': `exports('who', () => GetInvokingResource()); exports('bad', () => { throw new Error('secret'); });
      exports('slow', () => new Promise((done) => setTimeout(done, 60, 5)));`,
  });
  const { host, server } = await probe({ resources: { lib } });
  expect(server('exports.lib.who()')).toBe('probe');
  expect(server(thrown('exports.lib.nope?.()'))).toBe('No such export nope in resource lib');
  expect(server(thrown('exports.lib.bad()'))).toContain('reference failed');
  expect(takeErrors(host)).toEqual(['script: SCRIPT ERROR: Error: secret']);
  const slow = server('exports.lib.slow()');
  await host.advance(250);
  expect(await slow).toBe(5);
  host.restart('lib');
  expect(server(thrown('exports.lib.who()'))).toContain('reference failed');
  await host.advance(50);
  expect(server('exports.lib.who()')).toBe('probe');
});

test('state bags replicate by their rules', async () => {
  const { host, server, client, player } = await probe();
  client('AddStateBagChangeHandler("k", null, (bag, key, value) => console.log(bag, value.n, GlobalState.k))');
  server('GlobalState.k = { n: 1 }; GlobalState.k = { n: 1 }; GlobalState.k.n = 2');
  client('LocalPlayer.state.quiet = 1; LocalPlayer.state.set("loud", 2, true); GlobalState.set("forged", 3, true)');
  const far = host.join({ position: { x: 500, y: 0, z: 0 } });
  await host.advance(200);
  expect(printed(host)).toEqual(['global 1 null']);
  expect(server('[Player(1).state.quiet, Player(1).state.loud, GlobalState.forged]')).toEqual([null, 2, null]);
  const seen = () => far.client.callExport('probe', 'run', '[GlobalState.k.n, Player(1).state.loud]');
  expect(seen()).toEqual([1, null]);
  player.position.x = 100;
  await host.advance(100);
  expect(seen()).toEqual([1, 2]);
});
