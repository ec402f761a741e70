import { expect, test } from 'vitest';
import fixture from '../fixtures/saved/format-1.json';
import { joinTalker } from '../support/dialogue.ts';
import { npc, startUri } from '../support/uri.ts';

const branches = (line, yes, no) => `${line}\n    serverLog ${yes}\n    serverLog ${no}`;
const COUNT = 'getLocalState visits n\nsetLocalState visits {($n or 0) + 1}\nserverLog $n';
const ADA = npc({
  interaction: [
    branches('knows', 'friend', 'stranger'),
    branches('globalCheck __proto__', 'first', 'later'),
    branches('localCheck constructor', 'gift', 'none'),
    COUNT,
    'tell Bye',
  ].join('\n'),
});
const FRESH = 'stranger first gift nil';
const NEWCOMER = 'stranger later gift nil';

const join = (world, ...identifiers) =>
  joinTalker(world, { identifiers: identifiers.length > 0 ? identifiers : ['license:a'] });
const setCharacter = ({ host }, ...args) => host.callExport('tallgrass', 'setCharacterId', ...args);

async function visit(world, talker) {
  await talker.play();
  return world.logged().join(' ');
}

async function visitOnce(world, ...identifiers) {
  const talker = await join(world, ...identifiers);
  const heard = await visit(world, talker);
  talker.player.drop();
  return heard;
}

async function reboot(world, source = ADA) {
  await world.advance(1100);
  world.host.kill();
  return startUri(source, { kvp: new Map(world.host.kvp) });
}

test('states and knows are kept per player, and outlast a restart and a crash', async () => {
  const world = await startUri(ADA);
  expect(await visitOnce(world)).toBe(FRESH);
  world.host.restart('tallgrass');
  expect(await visitOnce(world, 'license:b')).toBe(NEWCOMER);
  expect(await visitOnce(world)).toBe('friend later none 1');
  expect(await visitOnce(await reboot(world))).toBe('friend later none 2');
});

test('a talk that a stop or a disconnection cuts short counts', async () => {
  const world = await startUri(ADA);
  const [stopped, dropped] = [await join(world), await join(world, 'license:b')];
  await stopped.talk();
  await dropped.talk();
  dropped.player.drop();
  world.host.stop('tallgrass');
  const after = await reboot(world);
  for (const licence of ['license:a', 'license:b']) expect(await visitOnce(after, licence)).toBe('friend later none 1');
});

test('resetNPCStates reaches offline players', async () => {
  const world = await startUri(ADA);
  await visitOnce(world);
  expect(world.command('resetNPCStates ada')).toContain('forgotten');
  expect(await visitOnce(await reboot(world))).toBe(FRESH);
});

test('global states keep their types, nil forgets, and a local read stays in its run', async () => {
  const interaction = `serverLog $n\n${COUNT}\ngetGlobalState k v\nserverLog {$v == 2}\nsetGlobalState k {not $v and 2 or nil}`;
  const world = await startUri(npc({ interaction }));
  const talker = await join(world);
  for (const heard of ['nil nil false', 'nil 1 true', 'nil 2 false']) expect(await visit(world, talker)).toBe(heard);
});

test.each([
  ['setGlobalState k {1 / 0}', /cannot hold Infinity/],
  [`setGlobalState ${'k'.repeat(201)} 1`, /200 characters/],
  [`setGlobalState k ${'x'.repeat(2001)}`, /2000 characters/],
  [Array.from({ length: 501 }, (_, key) => `globalCheck k${key}`).join('\n'), /no room for "k500"/],
])('limit %# is reported with its line', async (behaviour, problem) => {
  const world = await startUri(npc({ behaviour }));
  world.expectedFailures.push(problem);
  world.surveyor({ x: 0, y: 0 });
  await world.advance(2000);
  expect(world.session.failures()).toEqual([expect.stringMatching(problem)]);
  expect(world.session.failures()[0]).toMatch(/town\.uri:\d+/);
});

test('the licence comes first, then other identifiers, and never the address', async () => {
  const world = await startUri(ADA);
  await visitOnce(world, 'license2:z', 'license:a');
  expect(await visitOnce(world, 'license:a')).toMatch(/^friend/);
  expect(await visitOnce(world, 'steam:s', 'license2:z')).toBe(NEWCOMER);
  expect(await visitOnce(world, 'license2:z')).toMatch(/^friend/);
  const nameless = await join(world, 'ip:127.0.0.1');
  await visit(world, nameless);
  expect(await visit(world, nameless)).toMatch(/^friend/);
  expect(await visitOnce(world, 'ip:127.0.0.1')).toBe(NEWCOMER);
  expect(world.host.logs.filter(({ text }) => text.includes('no licence'))).toHaveLength(1);
  expect([...world.host.kvp.keys()].join()).not.toMatch(/ip:|session:/);
});

test('a character has its own memory, which outlasts a restart but not its connection', async () => {
  const world = await startUri(ADA);
  const talker = await join(world);
  await visit(world, talker);
  await visit(world, talker);
  setCharacter(world, talker.player.id, 7);
  expect(await visit(world, talker)).toBe(NEWCOMER);
  setCharacter(world, talker.player.id, null);
  expect(await visit(world, talker)).toBe('friend later none 2');
  setCharacter(world, String(talker.player.id), '7');
  world.host.restart('tallgrass');
  await world.advance(2000);
  talker.client.pressKey('E');
  await world.advance(250);
  expect(world.logged().join(' ')).toBe('friend later none 1');
  expect(await visitOnce(await reboot(world))).toBe('friend later none 3');
});

test('setCharacterId refuses a bad id or an absent player', async () => {
  const world = await startUri(ADA);
  world.expectedFailures.push(/setCharacterId/);
  const { player } = world.surveyor();
  expect(() => setCharacter(world, player.id, '')).toThrow();
  expect(() => setCharacter(world, 99, 'x')).toThrow();
  expect(world.session.failures().join()).toMatch(/setCharacterId\(serverId, id\).*no player has that server id/s);
});

test('restarts leak no find handle', async () => {
  const world = await startUri(ADA);
  world.host.restart('tallgrass');
  const server = "print('handle ' .. StartFindKvp(''))";
  const manifest = "fx_version 'cerulean'\ngame 'gta5'\nserver_script 'server.lua'";
  world.host.addResource('probe', { files: { 'fxmanifest.lua': manifest, 'server.lua': server } });
  world.host.start('probe');
  expect(world.host.logs.map(({ text }) => text)).toContain('handle 0');
});

test('format 1 opens', async () => {
  const kvp = new Map(Object.entries(fixture).map(([key, value]) => [`tallgrass:${key}`, { type: 'string', value }]));
  const interaction = `${branches('knows', 'friend', 'stranger')}\n${COUNT}\ngetGlobalState mood m\nserverLog $m`;
  expect(await visitOnce(await startUri(npc({ interaction }), { kvp }))).toBe('friend 3 glad');
});
