import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ReadParty, ReadPokedex } from '../../components/party.ts';
import { AnswerOffer, ReadJournal } from '../../components/quests.ts';
import { PACKAGE_ROOT } from '../../sim/paths.ts';
import fixture from '../fixtures/saved/format-1.json';
import { consoleOf, control, joinPlayer } from '../game/support.ts';
import { dumpOf } from './probe.ts';
import { ask, diskOf, startSavedTown } from './saved-town.ts';

const RED = { identifiers: ['license:a'] };
const RECORDS = Object.entries(fixture).filter(([key]) => key.startsWith('record:'));
const textIn = ({ host }, key) => host.kvp.get(`tallgrass:${key}`)?.value;
const partsOf = (key) => JSON.parse(key.slice('record:'.length));

test('the fixture has every kind of record that the source defines', () => {
  const folder = join(PACKAGE_ROOT, 'systems/server');
  const sources = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.ts'));
  const named = /(?:defineRecord(?:<.*>)?\(|this\.kind = )\{\s*name: ['`]([\w-]+)/g;
  const defined = sources.flatMap((file) =>
    [...readFileSync(join(folder, file), 'utf8').matchAll(named)].map(([, name]) => name),
  );
  const held = RECORDS.map(([key]) => partsOf(key)[0].split(':')[0]);
  expect(new Set(held)).toEqual(new Set(defined));
});

test('format 1 opens whole', async () => {
  const world = await startSavedTown({ kvp: diskOf(fixture) });
  const red = await joinPlayer(world, RED);
  expect(red.inventory()).toEqual({ money: 25, ball: 3, berry: 2 });
  const { members, overflow } = await red.request(ReadParty);
  expect([members, overflow].map((list) => list.map(({ level }) => level))).toEqual([[12, 2, 3, 4, 5, 6], [7]]);
  expect(members[0]).toMatchObject({
    ...{ species: 'bulbasaur', moves: ['tackle', 'growl'], shiny: true, item: 'berry', sex: 'F', nature: 'bold' },
    ...{ ability: 'overgrow', IV: { hp: 1, speed: 6 }, EV: { hp: 10, speed: 60 } },
  });
  expect((await red.request(ReadPokedex)).entries).toMatchObject([
    { id: 1, isCaught: true },
    { id: 4, isCaught: false },
  ]);
  const journal = await red.request(ReadJournal);
  expect(Object.fromEntries(journal.map((quest) => [quest.id, quest]))).toMatchObject({
    errand: { status: 'rewarded', giver: 'ada' },
    raid: { status: 'active', goals: [{ progress: 1, count: 3 }] },
  });
  const answers = [];
  for (const line of ['knows', 'visits', 'mood', 'errand', 'hasWon', 'hasLost']) answers.push(await ask(red, line));
  expect(answers).toEqual(['=1', '3', 'glad', '=1', '=2', '=1']);

  const blue = await joinPlayer(world, { identifiers: ['license:b'] });
  const entities = Object.values(dumpOf(world.host).entities).filter(({ Player, Npc }) => Player || Npc);
  const saved = entities.map(({ Player, Npc, Score, Novice }) => [
    Player?.serverId ?? Npc.name,
    [Score?.points, Boolean(Novice)],
  ]);
  expect(Object.fromEntries(saved)).toEqual({ ada: [34, false], 1: [12, false], 2: [undefined, true] });
  red.call('reportGoal', 'pong', { colour: 'red' });
  expect(await blue.request(ReadJournal)).toMatchObject([{ id: 'raid', goals: [{ progress: 2 }] }]);
  blue.call('setCharacterId', 7);
  expect(blue.inventory(), 'from the journal').toEqual({ money: 70 });

  world.host.stop('tallgrass');
  const changed = Object.keys(fixture).filter((key) => textIn(world, key) !== fixture[key]);
  expect(changed.filter((key) => !key.includes('"quests"'))).toEqual(['journal']);
  expect(consoleOf(world)).not.toMatch(/damaged|has version|without saving/);
});

test('in format 1, a player who is online is still their character', async () => {
  const world = await startSavedTown();
  world.host.stop('tallgrass');
  const [, blue] = ['license:a', 'license:b'].map((licence) =>
    control(world, world.host.join({ position: { x: 0, y: 0, z: 31 }, identifiers: [licence], light: true })),
  );
  for (const [key, entry] of diskOf(fixture)) world.host.kvp.set(key, entry);
  world.host.start('tallgrass');
  expect(blue.inventory()).toEqual({ money: 70 });
});

/** Boots on the fixture with these texts in place of its own, and writes to every kind of record. */
async function playOver(spoilt) {
  const world = await startSavedTown({ kvp: diskOf({ ...fixture, ...spoilt }) });
  const red = await joinPlayer(world, RED);
  const blue = await joinPlayer(world, { identifiers: ['license:b'] });
  for (const line of ['remember', 'gift', 'fight']) await ask(red, line);
  await ask(red, 'raid', 1);
  await blue.request(AnswerOffer, { serial: 1, isAccepted: true });
  expect(await red.result()).toBe('=4');
  blue.call('givePokemon', 'charmander', 1);
  expect([red.call('giveItem', 'ball', 1), red.call('giveMoney', 1)]).toEqual([true, true]);
  for (const [id, { Player, Npc }] of Object.entries(dumpOf(world.host).entities))
    if (Player || Npc) world.host.callExport('tallgrass', 'setComponent', Number(id), 'Score', { points: 1 });
  expect(red.inventory()).toEqual({ money: 1, ball: 1 });
  world.host.stop('tallgrass');
  return world;
}

const spoilAll = (spoil) => Object.fromEntries(RECORDS.map(([key, text]) => [key, spoil(text)]));

test.each([
  ['cut short', (text) => text.slice(0, -3)],
  ['of the wrong shape', () => '{"version":1,"data":"junk"}'],
])('every kind of record that is %s is kept aside and reported, and starts afresh', async (_how, spoil) => {
  const spoilt = spoilAll(spoil);
  const world = await playOver(spoilt);
  for (const [key, text] of Object.entries(spoilt)) {
    expect(textIn(world, `damaged:1:${key}`), key).toBe(text);
    expect(consoleOf(world).split(`The saved ${key} is damaged`), key).toHaveLength(2);
  }
});

test('every kind of record of a newer version is reported and left as it is', async () => {
  const spoilt = spoilAll((text) => text.replace('"version":1', '"version":2'));
  const world = await playOver(spoilt);
  for (const [key, text] of Object.entries(spoilt)) {
    expect(textIn(world, key), key).toBe(text);
    expect(consoleOf(world), key).toContain(`The saved ${key} has version 2`);
  }
});

/** Copies of the data, each with one of its parts, at any depth, turned to null. */
function holesIn(data) {
  if (typeof data !== 'object') return [];
  const replace = (key, part) => Object.assign(structuredClone(data), { [key]: part });
  return Object.entries(data).flatMap(([key, part]) => [null, ...holesIn(part)].map((hole) => replace(key, hole)));
}

const READ_BY = {
  bag: (one) => one.inventory(),
  battles: (one) => ask(one, 'hasWon'),
  'states:NPC ada': (one) => ask(one, 'knows'),
};

test.each(Object.keys(READ_BY))('a %s record with a hole at any depth is kept aside', async (kind) => {
  const keyOf = (owner) => `record:${JSON.stringify([kind, owner])}`;
  const holes = holesIn(JSON.parse(fixture[keyOf('player:license:a')]).data);
  const spoilt = holes.map((data, index) => [keyOf(`character:hole${index}`), JSON.stringify({ version: 1, data })]);
  const world = await startSavedTown({ kvp: diskOf(Object.fromEntries(spoilt)) });
  const red = await joinPlayer(world);
  for (const index of holes.keys()) {
    red.call('setCharacterId', `hole${index}`);
    await READ_BY[kind](red);
  }
  world.host.stop('tallgrass');
  expect(spoilt.length).toBeGreaterThan(3);
  expect(spoilt.filter(([key, text]) => textIn(world, `damaged:1:${key}`) !== text)).toEqual([]);
});
