import { expect, test } from 'vitest';
import { GameMenus } from '../../sim/host/natives/client/dialogue.ts';
import { joinTalker } from '../support/dialogue.ts';
import { npc, startUri } from '../support/uri.ts';

const clientLines = ({ host }, pattern) =>
  host.logs.filter(({ side, text }) => side !== 'server' && pattern.test(text)).map(({ text }) => text);

test("giveUbication sets that player's waypoint", async () => {
  const world = await startUri(npc({ interaction: 'giveUbication 120 -45.5' }));
  const [one, two] = [await joinTalker(world), await joinTalker(world)];
  await one.talk();
  expect([one, two].map(({ client }) => client.part(GameMenus).waypoint)).toEqual([{ x: 120, y: -45.5 }, undefined]);
});

test("log writes plain text to the player's console", async () => {
  const world = await startUri(npc({ interaction: 'input x Text?\nlog "Got\\n" $x' }));
  await joinTalker(world);
  await (await joinTalker(world)).play('^1red');
  expect(clientLines(world, /Got|red/)).toEqual(['[tallgrass] ada: Got  ^ 1red']);
});

test('in a behaviour log reaches nearby players, each in their language', async () => {
  const files = { 'town.en.uriloc': 'hi: "Hello"', 'town.es.uriloc': 'hi: "Hola"', 'town.fr.uriloc': 'hi: "Salut"' };
  const world = await startUri(npc({ behaviour: 'log .hi' }), { files });
  for (const who of [{}, { locale: 'es' }, { locale: 'fr', x: 900 }]) await joinTalker(world, who);
  expect(new Set(clientLines(world, /ada:/))).toEqual(new Set(['[tallgrass] ada: Hello', '[tallgrass] ada: Hola']));
});

test('a value in a command stays one argument, inside or outside quotes', async () => {
  const files = {
    'fxmanifest.lua': "fx_version 'cerulean'\ngame 'gta5'\nclient_script 'client.js'",
    'client.js': "RegisterCommand('note', (_, args) => console.log('NOTE' + JSON.stringify(args)), false);",
  };
  const interaction = 'input x Text?\ncommand "note $x \\"to $x\\" id_$x; note end"';
  const world = await startUri(npc({ interaction }), { resources: { notes: { files } } });
  const { play } = await joinTalker(world);
  const cases = [
    ['plain', 'plain'],
    ['two words', 'two words'],
    ['', ''],
    ['a"; note "b', "a', note 'b"],
    ['// x\\', '// x/'],
  ];
  for (const [typed, arrives] of cases) {
    await play(typed);
    const calls = clientLines(world, /^NOTE/).map((text) => JSON.parse(text.slice(4)));
    expect(calls.slice(-2)).toEqual([[arrives, `to ${arrives}`, `id_${arrives}`], ['end']]);
  }
  expect(clientLines(world, /^NOTE/)).toHaveLength(2 * cases.length);
});
