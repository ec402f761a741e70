import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DialogueAnswer, DialogueStart, ReportLocale } from '../../components/dialogue.ts';
import { GroundQuestion } from '../../components/ground.ts';
import { AnimationQuestion } from '../../components/motion.ts';
import { BATCH, MAX_BATCH, REQUEST_EVENT } from '../../components/network.ts';
import { onMessage } from '../../sim/bots/bot.ts';
import { SERVER_MODULES } from '../../systems/server/modules.ts';
import { anyJunk, harvest, payloadsFor, resolve } from './inputs.ts';
import { addBystanders, expectNoHarm, SAVED_MS, SQUARE, startTown, WORDS } from './town.ts';

const REQUESTS = SERVER_MODULES.flatMap(({ requests = [] }) => requests.map(({ request }) => request));
const INPUTS_EACH = 300;

/** `INPUTS_EACH` for every request, shuffled. One in ten repeats an earlier input exactly, id and all. */
function script(seed) {
  const inputs = REQUESTS.flatMap(({ name, schema }, index) => {
    const input = fc.record({
      payload: payloadsFor(schema),
      id: fc.oneof(fc.nat(), fc.nat(), anyJunk),
      order: fc.noBias(fc.nat()),
    });
    return fc.sample(input, { seed: seed * 100 + index, numRuns: INPUTS_EACH }).map((one) => ({ name, ...one }));
  });
  return inputs.sort((a, b) => a.order - b.order).map((one) => ({ ...one, isReplay: one.order % 10 === 0 }));
}

/** Each cheat sends its script at 40 inputs a second, with ids taken from the whole world, others' included. */
async function attack(town, cheats, overheard, seed, eachRound = (_entities, _round) => {}) {
  const questions = new Map();
  for (const { player } of [...cheats, ...overheard])
    for (const question of [GroundQuestion, AnimationQuestion])
      onMessage(player, question, ({ id }) => harvest({ id }, questions));
  const scripts = cheats.map((_, index) => script(seed + index));
  const sent = cheats.map(() => new Map());
  const everSeen = new Set();
  for (let round = 0; scripts[0].length > 0; round++) {
    const entities = town.spy('entities');
    for (const entity of Object.keys(entities)) everSeen.add(Number(entity));
    const known = new Map([...harvest(entities, new Map()), ...questions, ['entity', [...everSeen]], ['word', WORDS]]);
    known.delete('npc');
    eachRound(entities, round);
    for (const [index, { player }] of cheats.entries())
      for (const { name, payload, id, isReplay } of scripts[index].splice(0, 10)) {
        if (!isReplay || !sent[index].has(name)) sent[index].set(name, [resolve(payload, known), id]);
        player.emitNet(REQUEST_EVENT, name, ...sent[index].get(name));
      }
    await town.advance(250);
  }
  await town.advance(SAVED_MS);
}

test('the requests that are tried are all those of the built server', async () => {
  const town = await startTown();
  expect(Object.keys(town.spy('requests')).sort()).toEqual(REQUESTS.map(({ name }) => name).sort());
});

test('a cheat who is out of reach gains nothing by any request, and harms nobody', async () => {
  const town = await startTown();
  const bystanders = await addBystanders(town);
  const cheats = [
    await town.joinCheat({ position: { ...SQUARE, x: 500 } }),
    await town.joinCheat({ bucket: 7 }),
    await town.joinCheat(),
    await town.joinCheat(),
  ];
  // Moved to another bucket by the server, this one hides it by reporting no place at all.
  Object.assign(cheats[2].player, { bucket: 7, position: { x: Number.NaN, y: 1e30, z: 31 } });
  // The dead can still see, so this one has seen what there is.
  cheats[3].call('givePokemon', 'charmander', 1);
  cheats[3].player.isDead = true;
  const wild = town.spawnWild();
  town.host.callExport('tallgrass', 'despawnPokemon', town.spawnWild());
  await town.advance(SAVED_MS);
  // Anybody may release their own Pokémon.
  const holdings = () => cheats.map((one) => Object.entries(one.records()).filter(([key]) => !key.includes('party')));
  const [before, held] = [bystanders.state(), holdings()];
  expect(held.map((records) => records.length)).toEqual([3, 3, 3, 3]);

  await attack(town, cheats, [bystanders.talker], 1);

  expect(holdings()).toEqual(held);
  for (const one of cheats.slice(0, 3)) expect(one.call('getParty').length).toBeLessThanOrEqual(1);
  expect(town.spy('entities')[wild]).toHaveProperty('Wild');
  await expectNoHarm(town, bystanders, before);
});

test('a cheat in the thick of it reaches every handler, and gets no more than honest play gives', async () => {
  const town = await startTown();
  const bystanders = await addBystanders(town);
  const cheats = [await town.joinCheat(), await town.joinCheat(), await town.joinCheat()];
  const silent = await town.joinCheat({ isSilent: true });
  const [talker, shopper] = cheats;
  const [ada, clerk] = ['ada', 'clerk'].map(town.npcId);
  const before = bystanders.state();
  const caught = [];
  town.host.on('tallgrass:encounterEnded', (ended) => ended.outcome === 'caught' && caught.push(ended));
  const runsBefore = town.spy('requests');

  let asked = 0;
  // Chance alone would seldom get far into a talk, or stay long in a shop.
  await attack(town, [...cheats, silent], [bystanders.talker], 11, (entities, round) => {
    const { Talking, Dialogue } = entities[talker.entity];
    if (!Talking) talker.send(DialogueStart, { npc: ada });
    if (Dialogue)
      talker.send(DialogueAnswer, { step: Dialogue.step, value: Dialogue.options.length > 2 ? 1 + (++asked % 5) : 1 });
    if (!entities[shopper.entity].Talking) shopper.send(DialogueStart, { npc: clerk });
    if (round % 50 === 0) town.spawnWild();
  });

  for (const [name, runs] of Object.entries(town.spy('requests')))
    expect(runs - runsBefore[name], `runs of ${name}`).toBeGreaterThan(30);
  expect(JSON.stringify(talker.records())).toMatch(/gift.*pet|pet.*gift/);
  expect(shopper.inventory().money).not.toBe(1000);
  expect(caught.length).toBeGreaterThan(0);
  expect(new Set(caught.map(({ id }) => id)).size).toBe(caught.length);
  for (const one of [...cheats, silent]) {
    const { money, ball = 0, berry = 0, ...others } = one.inventory();
    const catches = caught.filter(({ player }) => player === one.player.id).length;
    expect(others).toEqual({});
    expect([money, ball, berry].every((amount) => Number.isInteger(amount) && amount >= 0)).toBe(true);
    // At the shop's prices: what they came with, the gift and the reward.
    expect(money + 100 * (ball + catches) + 10 * berry).toBeLessThanOrEqual(1500 + 50 + 70);
    expect(one.call('getParty').length).toBeLessThanOrEqual(1 + 1 + catches);
    expect(one.components()).not.toHaveProperty('Observable_rank');
  }
  await expectNoHarm(town, bystanders, before);
});

test('junk in place of a name or a batch reaches no handler', async () => {
  const town = await startTown();
  const { player } = await town.joinCheat();
  const runs = town.spy('requests');
  const junkEvent = fc.array(anyJunk, { maxLength: 4 });
  const junkBatch = fc.tuple(fc.constant(BATCH), fc.oneof(anyJunk, fc.array(junkEvent)));
  for (const args of fc.sample(fc.oneof(junkEvent, junkBatch), { seed: 1, numRuns: 1000 }))
    player.emitNet(REQUEST_EVENT, ...args);
  await town.advance(200);
  expect(town.spy('requests')).toEqual(runs);
  expect(town.spy('refusals').unknown).toBeGreaterThan(900);
  expect(town.printed()).toEqual([]);
});

test('a batch has the same guards as its requests, and cannot be long or hold another', async () => {
  const town = await startTown();
  const { player, components } = await town.joinCheat();
  const batchOf = (length, locale) => Array.from({ length }, () => [ReportLocale.name, locale]);
  const runs = town.spy('requests').locale;
  player.emitNet(REQUEST_EVENT, BATCH, batchOf(MAX_BATCH + 1, 'fr'));
  player.emitNet(REQUEST_EVENT, BATCH, [[BATCH, batchOf(2, 'fr')]]);
  player.emitNet(REQUEST_EVENT, BATCH, [[ReportLocale.name, 5], ...batchOf(MAX_BATCH - 1, 'es')]);
  await town.advance(100);
  expect(town.spy('refusals')).toEqual({ unknown: 2, invalid: 1, throttled: MAX_BATCH - 10 });
  expect([town.spy('requests').locale - runs, components().Player.locale]).toEqual([9, 'es']);
});

test('a flood of every request stops at the throttles, and is not logged', async () => {
  const town = await startTown();
  const bystanders = await addBystanders(town);
  const { player } = await town.joinCheat({ position: { ...SQUARE, x: 500 } });
  const [before, runsBefore] = [bystanders.state(), town.spy('requests')];
  const known = new Map(Object.entries({ entity: Object.keys(town.spy('entities')).map(Number), word: WORDS }));
  for (const { name, payload, id } of script(21)) player.emitNet(REQUEST_EVENT, name, resolve(payload, known), id);
  await town.advance(50);
  const runs = town.spy('requests');
  for (const { request, throttle } of SERVER_MODULES.flatMap(({ requests = [] }) => requests))
    expect(runs[request.name] - runsBefore[request.name], request.name).toBeLessThanOrEqual(throttle?.limit ?? 10);
  expect(town.spy('refusals').throttled).toBeGreaterThan(0.9 * REQUESTS.length * INPUTS_EACH);
  await expectNoHarm(town, bystanders, before);
});
