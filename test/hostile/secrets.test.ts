import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { REQUEST_EVENT } from '../../components/network.ts';
import { SHIPPED_CONTENT } from '../../sim/paths.ts';
import { SERVER_MODULES } from '../../systems/server/modules.ts';
import { npc } from '../support/uri.ts';
import { entry } from '../support/world.ts';
import { payloadsFor, resolve } from './inputs.ts';
import { SQUARE, startTown, WORDS } from './town.ts';

const SOURCE = `\n${npc({
  name: 'oracle',
  at: '10 2 31 0',
  interaction: `ask MARK_QUESTION Left Right Riddle Job
    tell MARK_LEFT;
    tell MARK_LEFT_LATER
    tell .right
    input word Password?
        if {$word == "MARK_PASSWORD"}
            tell MARK_INSIDE
    startQuest job`,
})}
QUEST\nid job\nname Job\ncontext MARK_CONTEXT\nsuccess MARK_SUCCESS\nfailure MARK_FAILURE
goals\n    ping 1 MARK_FIRST_GOAL\n        pong 1 MARK_LATER_GOAL`;

const NUMBERS = { spawnWildGlobalMaxCount: 7_654_321, catchFleeProb: 0.123456789, despawnFarDistance: 987.654321 };
const SERVER_ONLY = {
  ...NUMBERS,
  spawnChanceByTier: { E: 30, MARK_SPAWN_TIER: 1 },
  catchChanceByTier: { E: 0.5, MARK_CATCH_TIER: 1 },
};

/** A number as text, and as the packet's f64, f32 and varint would hold it. */
function encodingsOf(number) {
  const varint = [];
  for (let rest = number; rest >= 1; rest = Math.floor(rest / 128)) varint.push((rest % 128) + (rest >= 128 ? 128 : 0));
  const floats = [Float64Array, Float32Array].map((List) => Buffer.from(List.of(number).buffer));
  const binary = [...floats, ...floats.map((bytes) => Buffer.from(bytes).reverse())];
  if (Number.isInteger(number)) binary.push(Buffer.from(varint));
  return [String(number), ...binary.map((bytes) => bytes.toString('latin1'))];
}

function asText(value) {
  if (value instanceof Uint8Array) return Buffer.from(value).toString('latin1');
  if (typeof value !== 'object' || value === null) return String(value);
  return (Symbol.iterator in value ? [...value] : Object.values(value)).map(asText).join(' ');
}

/** All that a real client is sent: events of any name, state bags, replicated convars and every resource's download. */
function wiretap({ client }) {
  const received = [];
  for (const [holder, method] of [
    [client, 'receive'],
    [client.bags, 'set'],
  ]) {
    const original = holder[method].bind(holder);
    holder[method] = (...args) => {
      received.push(asText(args));
      return original(...args);
    };
  }
  const { server } = client;
  return () =>
    [
      ...received,
      ...[...server.replicatedConvars].map((name) => server.convar(name)),
      ...server.knownResources().map(({ download }) => asText(download)),
    ].join('\n');
}

const marksIn = (text) => [...new Set(text.match(/MARK(_[A-Z]+)+/g))].sort();

async function start() {
  const town = await startTown({
    source: SOURCE,
    spawns: [entry()],
    server: SERVER_ONLY,
    files: { 'town.en.uriloc': 'right: "MARK_RIGHT."', 'town.es.uriloc': 'right: "MARK_DERECHA."' },
  });
  const taps = [];
  const admit = town.host.join.bind(town.host);
  town.host.join = (options) => {
    const player = admit(options);
    taps.push(wiretap(player));
    return player;
  };
  return { town, players: [await town.joinHonest(), await town.joinHonest()], taps };
}

test('a client learns each line as it reaches it, and a bystander learns none', async () => {
  const { town, players, taps } = await start();
  const [red] = players;
  const reached = [];
  async function expectOnly(step, ...marks) {
    await step;
    reached.push(...marks);
    const seen = marksIn(taps[0]());
    // A packet's next byte may be a capital.
    expect(seen.filter((mark) => !reached.some((known) => known === mark || known === mark.slice(0, -1)))).toEqual([]);
    for (const mark of marks) expect(taps[0]()).toContain(mark);
  }
  await expectOnly(town.advance(1000));
  await expectOnly(red.talkTo('oracle'), 'MARK_QUESTION');
  await expectOnly(red.reply(1), 'MARK_LEFT');
  await expectOnly(red.reply(null));
  for (const answers of [[3, 'guess'], [4]]) {
    await red.talkTo('oracle');
    for (const answer of answers) await red.reply(answer);
  }
  await expectOnly(town.advance(100), 'MARK_CONTEXT');
  await red.reply(1);
  await expectOnly(red.reply(1), 'MARK_FIRST_GOAL');
  await expectOnly(red.request({ name: 'quests:read' }));
  await red.talkTo('oracle');
  await expectOnly(red.reply(2), 'MARK_RIGHT');
  expect(marksIn(taps[1]())).toEqual([]);
});

test('no request, reload or restart brings a client the server-only config, or any dialogue', async () => {
  const { town, players, taps } = await start();
  const [{ player }] = players;
  player.position = { ...SQUARE, x: 30 };
  const known = new Map(
    Object.entries({ entity: Object.keys(town.spy('entities')).map(Number), word: [...WORDS, 'job'] }),
  );
  const requests = SERVER_MODULES.flatMap(({ requests = [] }) => requests.map(({ request }) => request));
  const scripts = requests.map(({ schema }, seed) => fc.sample(payloadsFor(schema), { seed, numRuns: 50 }));
  for (let round = 0; round < 50; round++) {
    for (const [index, { name }] of requests.entries())
      player.emitNet(REQUEST_EVENT, name, resolve(scripts[index][round], known), 1e6);
    await town.advance(300);
  }
  for (const line of ['reloadContent', 'restart tallgrass']) {
    town.command(line);
    await town.advance(3000);
  }
  expect(town.spawned.length).toBeGreaterThan(0);
  expect(town.session.content.serverConfig).toMatchObject(NUMBERS);
  for (const text of taps.map((tap) => tap())) {
    // Traffic, state bags and files are all there.
    for (const sign of ['bulbasaur', 'tallgrass:weather', 'fx_version']) expect(text.includes(sign), sign).toBe(true);
    expect(marksIn(text)).toEqual([]);
    for (const [key, number] of Object.entries(NUMBERS))
      expect([key, ...encodingsOf(number)].filter((form) => text.includes(form))).toEqual([]);
  }
});

test('the download has no content file, no server code and no line of the shipped dialogue', async () => {
  const { players, taps } = await start();
  const files = [...players[0].client.server.findResource('tallgrass').download.keys()];
  expect(files).toContain('dist/client.js');
  expect(files.filter((file) => /^content\/|server|\.map$|\.uri/.test(file))).toEqual([]);
  const lines = readdirSync(SHIPPED_CONTENT, { recursive: true })
    .filter((file) => file.endsWith('.uriloc'))
    .flatMap((file) => readFileSync(join(SHIPPED_CONTENT, file), 'latin1').match(/(?<=")[^"\n]{30,}(?=")/g));
  expect(lines.length).toBeGreaterThan(50);
  const text = taps[0]();
  expect(lines.filter((line) => text.includes(line))).toEqual([]);
});
