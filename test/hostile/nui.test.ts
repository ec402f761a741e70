import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { DialogueAnswer, DialogueStart } from '../../components/dialogue.ts';
import { LAYER_CLOSED } from '../../components/layers.ts';
import { MENU_ANSWER } from '../../components/menus.ts';
import { ShareValues } from '../../components/observables.ts';
import { PAGE_READY } from '../../components/page.ts';
import { schemaOfCall } from '../../systems/client/page/calls.ts';
import { harvest, payloadsFor, resolve } from './inputs.ts';
import { ask } from './spy.ts';
import { addBystanders, expectNoHarm, SAVED_MS, SQUARE, startTown, WORDS } from './town.ts';

const INPUTS_EACH = 300;

/** What the page sends on the channels whose handlers check their own data. */
const SHAPES = {
  [LAYER_CLOSED]: v.number(),
  [ShareValues.name]: ShareValues.schema,
  [MENU_ANSWER]: v.object({
    token: v.number(),
    value: v.union([
      v.boolean(),
      v.number(),
      v.literal('back'),
      v.tuple([v.number()]),
      v.tuple([v.number(), v.number()]),
      v.array(v.string()),
    ]),
  }),
};

/** These tell an author of a mistake in their page, in the player's own console and once a minute at most. */
const AUTHORS_MISTAKES = [/does not fit the schema of "volume"/, /Showing the page/];

/** Calls every callback that the client has registered, and gives the client's replies by callback. */
async function attack(town, cheat, seed, eachRound = (_round) => {}) {
  const names = [...cheat.nui.callbacks.keys()];
  const script = names
    .flatMap((name, index) => {
      const input = fc.record({ data: payloadsFor(SHAPES[name] ?? schemaOfCall(name)), order: fc.noBias(fc.nat()) });
      return fc.sample(input, { seed: seed * 100 + index, numRuns: INPUTS_EACH }).map((one) => ({ name, ...one }));
    })
    .sort((a, b) => a.order - b.order);
  const heard = new Map();
  cheat.nui.listen((message) => harvest(message, heard));
  const replies = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; script.length > 0; round++) {
    eachRound(round);
    const latest = [...heard].map(([key, values]) => [key, values.slice(-3)]);
    const known = new Map([
      ...latest,
      ['entity', heard.get('serial') ?? [1]],
      ['word', WORDS],
      ['id', [1, 2]],
      ['value', [0, 0, 1, 2]],
    ]);
    for (const { name, data } of script.splice(0, 10))
      void cheat.post(name, resolve(data, known)).then(({ body }) => replies[name].push(JSON.parse(body)));
    await town.advance(150);
  }
  await town.advance(SAVED_MS);
  for (const name of names) expect(replies[name], `replies on ${name}`).toHaveLength(INPUTS_EACH);
  return replies;
}

function expectQuietClient(town, cheat) {
  const headlines = town.printed('client').filter((line) => !/\] +at /.test(line));
  expect(headlines.filter((line) => !AUTHORS_MISTAKES.some((mistake) => mistake.test(line)))).toEqual([]);
  expect(headlines.length).toBeLessThan(20);
  expect(ask(cheat.client, 'isPolluted')).toBe(false);
  expect(cheat.player.isConnected).toBe(true);
}

test('a forged page that is out of reach gains nothing by any callback, and harms nobody', async () => {
  const town = await startTown({ convars: {} });
  town.expectedFailures.push(...AUTHORS_MISTAKES);
  const bystanders = await addBystanders(town);
  const cheat = await town.joinHonest({ ...SQUARE, x: 500 });
  const [before, held] = [bystanders.state(), cheat.inventory()];

  const replies = await attack(town, cheat, 1);

  expect(Object.keys(replies)).toContain(DialogueAnswer.name);
  for (const [name, all] of Object.entries(replies))
    expect(all.filter(({ error }) => !error).length, `calls taken on ${name}`).toBeGreaterThan(30);
  expect(cheat.inventory()).toEqual(held);
  expect(cheat.call('getParty').length).toBeLessThanOrEqual(1);
  expect(cheat.call('getQuestStatus', 'errand')).toBeNull();
  expectQuietClient(town, cheat);
  await expectNoHarm(town, bystanders, before);
});

test('a forged page in talks, shops and menus gets no more than honest play gives, and leaves no focus stuck', async () => {
  const town = await startTown({ convars: {} });
  town.expectedFailures.push(...AUTHORS_MISTAKES);
  const bystanders = await addBystanders(town);
  const cheat = await town.joinHonest();
  const before = bystanders.state();
  const [ada, clerk] = ['ada', 'clerk'].map(town.npcId);

  await attack(town, cheat, 2, (round) => {
    cheat.send(DialogueStart, { npc: round % 2 ? ada : clerk });
    if (round % 4 === 0) cheat.client.execute('tallgrassMenu');
  });

  const { money, ball = 0, berry = 0, ...others } = cheat.inventory();
  expect(others).toEqual({});
  expect(money + 100 * ball + 10 * berry).toBeLessThanOrEqual(1500 + 50 + 70);
  expect(town.spy('requests')['shop:trade']).toBeGreaterThan(0);

  // An honest page again, on which the player presses Escape for as long as anything is open.
  cheat.nui.listen(({ channel, data }) => channel === 'layer:show' && cheat.post(LAYER_CLOSED, data.serial));
  void cheat.post(PAGE_READY, {});
  await town.advance(2000);
  expect(cheat.client.focus).toEqual({ keyboard: false, cursor: false, keepInput: false });
  expectQuietClient(town, cheat);
  await expectNoHarm(town, bystanders, before);
});

test('a forged answer to an open menu chooses nothing that the player could not', async () => {
  const town = await startTown();
  const { client, nui, post } = await town.joinHonest({ ...SQUARE, x: 500 });
  const heard = { typed: [], open: [], locked: [], yes: [] };
  for (const [event, calls] of Object.entries(heard)) client.on(event, (values) => calls.push(values));
  let token = 0;
  nui.listen(({ channel, data }) => {
    if (channel === 'layer:show') token = data.data.token;
  });
  const age = { id: 'age', label: 'Age', type: 'number', min: 1, max: 3, required: true };
  const items = ['locked', 'open'].map((event) => ({ label: event, event, disabled: event === 'locked' }));
  const known = new Map([
    ['entity', [0, 0, 1]],
    ['word', WORDS],
  ]);
  const widgets = [
    ['InputShow', 'Age', 'Go', [age], 'typed'],
    ['ListMenuShow', items],
    ['ConfirmShow', 'Sure?', { yes: 'yes' }],
  ];
  const answers = fc.sample(payloadsFor(SHAPES[MENU_ANSWER].entries.value), { seed: 1, numRuns: INPUTS_EACH });
  for (const widget of widgets)
    for (const answer of answers) {
      client.callExport('tallgrass', ...widget);
      for (let times = 0; times < 2; times++) void post(MENU_ANSWER, { token, value: resolve(answer, known) });
      await town.advance(50);
    }
  expect(heard.locked).toEqual([]);
  expect(heard.open.length).toBeGreaterThan(0);
  expect(heard.typed.length).toBeGreaterThan(0);
  expect(heard.typed.filter(({ age }) => typeof age !== 'number' || age < 1 || age > 3)).toEqual([]);
  // Each was sent twice.
  expect(heard.yes).toHaveLength(answers.filter((answer) => answer === true).length);
});

test("another resource's page reaches no callback", async () => {
  const town = await startTown();
  const { nui } = await town.joinHonest();
  const replies = Promise.all([...nui.callbacks.keys()].map((name) => nui.post(name, '{}', 'spy')));
  await town.advance(100);
  expect(new Set((await replies).map(({ status }) => status))).toEqual(new Set([404]));
});
