import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runCli } from '../support/cli.ts';
import { writeFolder } from '../support/folders.ts';
import { NPC, ROOT, startEditor } from './support.ts';

const TOWN = 'content/npcs/town.uri';
const ENGLISH = 'content/npcs/town.en.uriloc';
const SPANISH = 'content/npcs/town.es.uriloc';
const TALK = `${NPC}interaction\n  `;
const QUEST = 'QUEST\nid errand\nname "An errand"\n';
const WAIT = { timeout: 10_000 };

const world = (files = {}) =>
  writeFolder({
    [TOWN]: `${TALK}tell .hello;\n  do gossip\n`,
    [ENGLISH]: 'hello: "Hello, $player"\nbye: "[Bye](command:x)"\n',
    [SPANISH]: '// Saludos\nhello: "Hola"\n',
    'content/trees.uri': 'BEHAVIOURTREE\nname gossip\ninteraction\n  set rumour 1\n',
    'content/quests.uri': `${NPC.replace('ada', 'bo')}behaviour\n  set secret 1\nQUEST\nid first\nname First\ngoals\n  talk\n`,
    'content/items.json': [{ name: 'potion' }, { name: 'old rod' }],
    'content/shops.json': [{ name: 'mart', items: ['potion'] }],
    ...files,
  });

describe('diagnostics', () => {
  test('follow the unsaved text, and are those of `tallgrass check`', async () => {
    const text = `${TALK}tel "Hi"\n  do gosip\n`.replaceAll('\n', '\r\n');
    const editor = await startEditor(world());
    await editor.write(TOWN);
    await expect.poll(() => editor.codes(TOWN), WAIT).toEqual([]);
    await editor.write(TOWN, text);
    await expect.poll(() => editor.codes(TOWN), WAIT).toEqual(['unknown-action', 'unknown-reference']);

    const { diagnostics } = JSON.parse(runCli(['check', '--json', world({ [TOWN]: text })]).stdout);
    const checked = diagnostics.filter(({ file }) => file.endsWith('town.uri'));
    expect(editor.problems[TOWN].map(({ message }) => message)).toEqual(checked.map(({ message }) => message));
    expect(editor.problems[TOWN]).toMatchObject([
      { severity: 1, range: { start: { line: 5, character: 2 }, end: { line: 5, character: 5 } } },
      { severity: 2 },
    ]);
  });

  test('cross files, and go when the edit is closed unsaved', async () => {
    const editor = await startEditor(world());
    await editor.write(SPANISH, 'hello "Hola"');
    await editor.write('content/trees.uri', '');
    await expect.poll(() => editor.codes(TOWN), WAIT).toEqual(['missing-translation', 'unknown-reference']);
    expect(editor.codes(SPANISH)).toEqual(['translation-syntax']);
    for (const name of [SPANISH, 'content/trees.uri'])
      await editor.connection.sendNotification('textDocument/didClose', { textDocument: { uri: editor.uriOf(name) } });
    await expect.poll(() => Object.values(editor.problems).flat(), WAIT).toEqual([]);
  });

  test('follow a change on disk', async () => {
    const folder = world();
    const editor = await startEditor(folder);
    await editor.write(TOWN, `${TALK}openShop stall`);
    await expect.poll(() => editor.codes(TOWN), WAIT).toEqual(['unknown-reference']);
    writeFileSync(join(folder, 'content/shops.json'), '[{ "name": "stall", "items": [] }]');
    const changes = [{ uri: editor.uriOf('content/shops.json'), type: 2 }];
    await editor.connection.sendNotification('workspace/didChangeWatchedFiles', { changes });
    await expect.poll(() => editor.codes(TOWN), WAIT).toEqual([]);
  });

  test('work for a file alone, one never saved, and a buffer with no name', async () => {
    const editor = await startEditor(
      writeFolder({ 'año 1.uri': `${TALK}tell .a`, 'año 1.en.uriloc': 'a: "A"', 'other.uri': NPC }),
    );
    await editor.write('año 1.uri');
    await editor.write('new.uri', `${TALK}tel`);
    await editor.write('untitled:Untitled-1', `${TALK}tell`);
    await expect
      .poll(() => ['año 1.uri', 'new.uri', 'untitled:Untitled-1'].map(editor.codes), WAIT)
      .toEqual([[], ['unknown-action'], ['missing-parameter']]);
  });

  test("accept a new addon's own action once it is built, and no misspelling of it", async () => {
    const [cwd, script] = [writeFolder({}), 'clock/content/timekeeper.uri'];
    runCli(['new', 'clock'], { cwd });
    expect(runCli(['build'], { cwd: join(cwd, 'clock') }).status).toBe(0);
    const editor = await startEditor(cwd);
    await editor.write(script);
    await expect.poll(() => editor.codes(script), WAIT).toEqual([]);
    await editor.write(script, `${TALK}resetClockPlaytme`);
    await expect.poll(() => editor.codes(script), WAIT).toEqual(['unknown-action']);
  });

  test('keep two resources of one workspace apart', async () => {
    const files = {
      'a/fxmanifest.lua': '',
      'a/x.uri': NPC,
      'a/more/y.uri': NPC,
      'b/fxmanifest.lua': '',
      'b/x.uri': NPC,
    };
    const editor = await startEditor(writeFolder(files), { isWorkspace: true });
    await editor.write('a/x.uri');
    await editor.write('b/x.uri');
    await expect.poll(() => ['a/x.uri', 'b/x.uri'].map(editor.codes), WAIT).toEqual([['duplicate-entry'], []]);
  });
});

test('completion offers what fits the place', async () => {
  const editor = await startEditor(world());
  for (const [marked, offered, absent] of [
    ['|', ['NPC', 'QUEST'], ['name', 'tell']],
    ['NPC\nname ada\n|\nmodel x', ['position', 'interaction', 'component'], ['name', 'model', 'goals', 'tell']],
    [`${QUEST}go|`, ['goals'], ['model']],
    [`${TALK}|`, ['tell', 'ask', 'set'], ['name', 'NPC']],
    [`${TALK}ask "?" a b\r\n    te|`, ['tell'], []],
    [`${NPC}behaviour\n  *go|`, ['goToCoords'], ['ask']],
    [`${TALK}do |`, ['gossip'], ['ada']],
    [`${TALK}openShop |`, ['mart'], ['potion']],
    [`${TALK}startQuest |`, ['first'], []],
    [`${TALK}isWeather RAIN |`, ['THUNDER'], []],
    [`${TALK}ask "?"\n    "a" .|`, ['.hello', '.bye'], []],
    [`${TALK}set mood 1;\n  tell "I am $|"`, ['$mood', '$player', '$rumour'], ['$secret']],
    [`${TALK}input answer "?"\n    if {1 + $a|`, ['$answer'], []],
    [`${NPC}component |`, ['Position'], []],
    [`${NPC}component Position |`, ['x='], []],
    [`${QUEST}rewards\n  |`, ['item', 'money'], ['tell']],
    [`${QUEST}rewards item 2 |`, ['potion', 'old rod'], []],
    [`${QUEST}goals\n  talk npc=|`, ['bo'], ['potion']],
    [`${QUEST}conditions\n  biome |`, ['FOREST'], []],
  ]) {
    const labels = await editor.labels(TOWN, marked);
    expect(labels, marked).toEqual(expect.arrayContaining(offered));
    expect(
      labels.filter((label) => absent.includes(label)),
      marked,
    ).toEqual([]);
  }
  for (const marked of [`${TALK}do // |`, `${TALK}tell "Well.|"`, `${TALK}// $|`])
    expect(await editor.labels(TOWN, marked), marked).toEqual([]);

  const items = await editor.ask('completion', TOWN, `${QUEST}rewards item 2 ol|d`);
  expect(items.find(({ label }) => label === 'old rod').textEdit).toEqual({
    newText: '"old rod"',
    range: { start: { line: 3, character: 15 }, end: { line: 3, character: 18 } },
  });
  await editor.write(TOWN, `${TALK}tell .fresh .hello`);
  expect(await editor.labels(SPANISH, 'hello: "Hola"\n|')).toEqual(['fresh', 'bye']);
  expect(await editor.labels(SPANISH, 'hello: "Hola, $|"')).toContain('$player');
});

test('hover explains a line and shows the texts of a key', async () => {
  const editor = await startEditor(world());
  expect(await editor.hover(TOWN, `${TALK}isD|ay`)).toMatch(/^```uri\nisDay\n```\n\n.+\n\nResults:\n\n1\. .+\n2\. /);
  expect(await editor.hover(TOWN, `${TALK}s|ay hi`)).toContain('```uri\ntell ');
  expect(await editor.hover(TOWN, 'NPC\nposi|tion')).toContain('position x y z');
  expect(await editor.hover(TOWN, 'N|PC')).toContain('**name**');
  expect(await editor.hover(TOWN, `${TALK}tell .hel|lo`)).toBe('- **en** Hello, $player\n- **es** Hola');
  expect(await editor.hover(ENGLISH, 'b|ye: "[Bye](x)"')).toBe('- **en** \\[Bye\\](x)\n- **es** *missing*');
  expect(await editor.hover(TOWN, `${TALK}tell hi // te|ll`)).toBeUndefined();
});

test('go to definition finds scripts, JSON entries, texts and variables', async () => {
  const editor = await startEditor(world());
  for (const [marked, places] of [
    [`${TALK}do gos|sip`, ['content/trees.uri:2']],
    [`${TALK}do bro|ken\nBEHAVIOURTREE\nname broken\ninteraction\n  tel`, [`${TOWN}:8`]],
    [`${TALK}startQuest fi|rst`, ['content/quests.uri:8']],
    [`${TALK}openShop ma|rt`, ['content/shops.json:3']],
    [`${QUEST}rewards item 1 "old |rod"`, ['content/items.json:6']],
    [`${QUEST}goals\n  talk 1 npc=b|o`, ['content/quests.uri:2']],
    [`${TALK}tell "They say $rum|our"`, ['content/trees.uri:4']],
    [`${TALK}do no|thing`, []],
    [`${TALK}tell .he|llo`, [`${ENGLISH}:1`, `${SPANISH}:2`]],
  ])
    expect(await editor.definitions(TOWN, marked), marked).toEqual(places);
  expect(await editor.definitions(SPANISH, 'hel|lo: "Hola"')).toEqual([`${TOWN}:6`]);
});

test('a half-typed file never fails a request, and the server ends when told', async () => {
  const text = readFileSync(join(ROOT, 'content/npcs/observatory.uri'), 'utf8').replaceAll('|', '');
  const editor = await startEditor(world());
  const junk = fc.constantFrom('', '"', '{', '\n', ';', ' a=', '$', '\n\t', '\nconstructor ', '🌿');
  const property = fc.asyncProperty(fc.nat(text.length), fc.nat(40), junk, async (at, lost, typed) => {
    const marked = `${text.slice(0, at)}${typed}|${text.slice(at + lost)}`;
    for (const method of ['completion', 'definition'])
      expect(await editor.ask(method, TOWN, marked)).toBeInstanceOf(Array);
  });
  await fc.assert(property, { seed: 7, numRuns: 60 });
  await editor.connection.sendRequest('shutdown');
  await editor.connection.sendNotification('exit');
  expect(await editor.exited).toBe(0);
});
