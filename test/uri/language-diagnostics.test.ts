import { expect, test } from 'vitest';
import { GOAL_EVENTS } from '../../loader/uri/compile/goals.ts';
import { read } from '../manual/support.ts';
import { npc } from '../support/uri.ts';
import { load } from './language-support.ts';

// In these, attributes start on line 5 and a tree on line 7.
const talk = (interaction) => npc({ interaction });
const act = (behaviour) => npc({ behaviour });
const more = (lines) => npc({ more: lines });
const goal = (line) => `QUEST\nid q\nname Q\ngoals\n  ${line}\n`;
const tree = (name, body) => `BEHAVIOURTREE\nname ${name}\ninteraction\n  ${body}\n`;

function expectOne({ diagnostics }, severity, code, place, words) {
  expect(diagnostics.map((each) => `${each.severity} ${each.code} ${each.line}:${each.column}`)).toEqual([
    `${severity} ${code} ${place}`,
  ]);
  expect(diagnostics[0].message).toContain(words);
}

test.each([
  ['unclosed-quote', '7:10', 'same line', talk('tell "Hi')],
  ['unclosed-brace', '7:8', '}', talk('if {1 + 2')],
  ['expression-syntax', '7:11', '"=="', talk('if {1 = 2}')],
  ['misplaced-semicolon', '7:11', 'end its line', talk('tell a; tell b')],
  ['indentation', '8:13', 'a step here is 4 spaces', talk('if 1\n        tell a\n    tell b')],
  ['indentation', '9:7', 'by 4 spaces or by 8 spaces', talk('if 1\n    tell a\n  tell b')],
  ['indentation', '3:1', 'Remove the ";"', npc({ name: 'ada;' })],
  ['mixed-indentation', '8:2', 'width of a tab', `${talk('tell a')}\ttell b`],
  ['unknown-constructor', '5:1', 'Capital letters', npc().replace('NPC', '\n\n\n\nNpc')],
  ['unknown-constructor', '1:1', '"OBJECT"', 'OBJCET\nname box'],
  ['unknown-constructor', '1:1', 'starts with one of', 'name ada\nmodel b'],
  ['unknown-attribute', '3:1', '"model"', npc().replace('model', 'modle')],
  ['unknown-attribute', '5:1', '"interaction"', more('Interaction\n  tell a')],
  ['unknown-attribute', '5:1', 'is an action', more('tell a')],
  ['missing-attribute', '1:1', 'position x y z', 'NPC\nname a\nmodel b'],
  ['missing-attribute', '1:1', '"interaction" or "behaviour"', 'BEHAVIOURTREE\nname a'],
  ['duplicate-attribute', '5:1', 'line 3', more('model b')],
  ['unknown-action', '7:5', '"tell"? Capital', talk('Tell a')],
  ['unknown-action', '7:5', '"nothing"', talk('NOTHING')],
  ['wrong-tree', '7:5', 'only in an interaction', act('ask a b')],
  ['wrong-tree', '7:5', 'only in a behaviour', talk('getClosestPlayer p')],
  ['missing-parameter', '7:5', 'ask title answers…', talk('ask a')],
  ['missing-parameter', '7:13', '"b" is given no value', talk('set a 1 b')],
  ['missing-parameter', '7:10', 'no default', talk('dice _')],
  ['extra-parameter', '2:10', 'double quotes', npc({ name: 'Old Tom' })],
  ['extra-parameter', '1:5', 'stands alone', npc().replace('NPC', 'NPC ada')],
  ['invalid-value', '7:16', 'double quotes', talk('tell Hello there')],
  ['invalid-value', '7:10', 'a whole number from 1', talk('dice 0\n    nothing')],
  ['invalid-value', '7:15', '"RAIN"', talk('isWeather rian')],
  ['invalid-value', '4:10', 'only in a tree', npc({ at: '$x 0 0' })],
  ['invalid-value', '5:22', 'Mood.anger', more('component Mood anger=10')],
  ['unknown-component-field', '5:16', '"anger"', more('component Mood angr=1')],
  ['decimal-comma', '4:10', '-10.5', npc({ at: '-10,5 0 0' })],
  ['unknown-attribute', '5:1', 'starts with //', more('# a note')],
  ['unknown-action', '7:5', 'starts with //', talk('-- a note')],
  ['extra-parameter', '7:16', 'starts with //', talk('tell "a" # note')],
  ['unknown-action', '9:5', 'under "if"', talk('if 1\n    tell a\nelse\n    tell b')],
  ['unknown-action', '8:9', 'under "ask"', talk('ask Well? Yes No\n    Yes\n        tell a')],
  ['extra-parameter', '7:11', 'in braces', talk('if $n == 1')],
  ['extra-parameter', '2:8', 'Leave out the "="', npc({ name: '= ada' })],
  ['missing-parameter', '4:1', 'space between', npc({ at: '-1.5,2.5,3' })],
  ['missing-parameter', '4:1', 'Leave out "vector"', npc({ at: 'vector3(1,2,3)' })],
  ['invalid-value', '8:5', 'continues the one before', talk('tell "a"\n"b"')],
])('error %s at %s says %j, and costs one definition', (code, place, words, source) => {
  const result = load(`${source}\n${npc({ name: 'bob' })}`);
  expectOne(result, 'error', code, place, words);
  expect(result.definitions.map(({ id }) => id)).toEqual(['bob']);
});

test.each([
  ['unreachable', '9:9', '";"', talk('tell a\n    tell b\n    tell c')],
  ['unreachable', '10:9', '2 results', talk('dice 2\n    tell a\n    tell b\n    tell c')],
  ['unreachable', '8:5', 'ends the tree', talk('return 1\ntell a')],
  ['needless-lock', '7:5', 'Remove', talk('*nothing')],
  ['or-precedence', '7:11', '{($n or 0) + 1}', talk('set n {$n or 0 + 1}')],
  ['unknown-reference', '7:8', '"greet"', talk('do gret') + tree('greet', 'nothing')],
  ['unknown-reference', '3:6', '"pikachu"', 'POKEMON\nid a\nname pikachoo'],
  ['taken-literally', '7:9', 'separate texts', talk('ask Ready to go? Yes No')],
  ['taken-literally', '7:15', 'separate texts', talk('ask Well? Yes please No')],
  ['taken-literally', '6:9', 'separate texts', `${goal('talkNPC')}context Find my cat`],
  ['taken-literally', '7:9', 'double quotes', talk("ask 'Any luck?' Yes No")],
  ['taken-literally', '3:7', 'double quotes', npc().replace(/a_f\w+/, '`$&`')],
  ['taken-literally', '7:22', 'comma', talk('ask "Well?" "Yes", "No"')],
  ['taken-literally', '7:10', 'Write $player alone', talk('tell "Hi, {$player}"')],
  ['unknown-goal', '5:3', '"pokemonCaptured"', goal('pokemonCaught 2')],
  ['unknown-goal', '5:3', '"meetNPC"', goal('metNPC')],
  ['unknown-goal', '5:13', 'itemName', goal('getItem 1 item=cocoa')],
  ['unknown-reference', '5:29', '"pikachu"', goal('pokemonCaptured 1 species=pikachoo')],
  ['unknown-component', '5:11', '"Mood"', more('component Mod a=1')],
  ['missing-translation', '7:10', 'town.en.uriloc', talk('tell .hi')],
  ['not-translated', '2:6', 'never translated', npc({ name: '.ada' })],
  ['unset-variable', '8:10', '"count"', talk('set count 1\ntell "$cuont $name $player"')],
  ['unset-variable', '7:15', 'only during an interaction', act('serverLog $player')],
  [
    'unset-variable',
    '4:8',
    '$b',
    tree('t', 'tell "$a $b"') + talk('set a 1\ndo t') + npc({ name: 'b', behaviour: 'set b 1' }),
  ],
])('warning %s at %s says %j, and costs nothing', (code, place, words, source) => {
  const result = load(source);
  expectOne(result, 'warning', code, place, words);
  expect(result.definitions).toHaveLength(source.match(/^[A-Z]+$/gm).length);
});

test.each([
  ['warning', 'missing-translation', '7:10', 'town.fr.uriloc', { 'town.fr.uriloc': '', 'town.en_GB.uriloc': '' }],
  ['warning', 'unset-variable', '7:10', '$jugador', { 'town.es.uriloc': 'hi: "$jugador"' }],
  ['warning', 'taken-literally', '1:5', '$player alone', { 'town.es.uriloc': `hi: "$\{player}"` }],
  ['warning', 'duplicate-key', '2:1', 'line 1', { 'town.es.uriloc': 'hi: "a"\nhi: "b"' }],
  ['error', 'translation-syntax', '1:4', 'in quotes', { 'town.es.uriloc': 'a: b c\nhi: "a"' }],
  ['error', 'translation-syntax', '1:1', 'colon', { 'town.es.uriloc': 'a = "b"\nhi: "a"' }],
  ['error', 'translation-name', '1:1', 'town.es.uriloc', { 'town.uriloc': '' }],
  ['warning', 'translation-name', '1:1', 'twon.uri', { 'twon.es.uriloc': '' }],
  ['warning', 'unknown-file', '1:1', 'Rename it to b.uri', { 'b.uri.txt': '' }],
  ['warning', 'empty-file', '1:1', 'empty', { 'b.uri': '' }],
  ['error', 'duplicate-entry', '2:6', 'town.uri:2:6', { 'z.uri': npc() }],
])('across files, %s %s at %s says %j', (severity, code, place, words, files) => {
  const result = load(talk('tell .hi'), { 'town.en.uriloc': 'hi: "Hi"', ...files });
  expectOne(result, severity, code, place, words);
  expect(result.npcs).toHaveLength(1);
});

test.each([
  talk('ask Well? Yes No'),
  talk('ask Ready? yes no'),
  talk("me Waves at you, and says 'tis late"),
  talk('tell "It\'s {fine}, at $5"'),
  npc({ at: '1.5, 2, 3, 4' }),
  goal('pokemoncaptured 2 species="Mr. Mime" notType=fire minLevel=3'),
  goal('pokemonTraded 1 with=anyone'),
  goal('feedNPC'),
])('nothing is doubted in %j', (source) => {
  expect(load(source, { 'notes.txt': 'To do' }).diagnostics).toEqual([]);
});

test('the goal events that are checked are those of the manual', () => {
  const rows = read('docs/quests.md').split('\n');
  for (const [event, fields] of Object.entries(GOAL_EVENTS)) {
    const row = rows.find((line) => line.startsWith('|') && line.includes(`\`${event}\``));
    if (!row.endsWith('The same |')) for (const field of fields) expect(row).toContain(`\`${field}\``);
  }
});

test('variables pass both ways through "do"', () => {
  const source = talk('set a 1\ndo one\ntell $b') + tree('one', 'do two') + tree('two', 'set b $a\n  do one');
  expect(load(source).diagnostics).toEqual([]);
});

test('every problem of a definition is found in one run, and naming it is not another', () => {
  const broken = npc({ at: '1,5 0 x', interaction: 'tel a\n    dice\ntell "b' });
  const { codes, npcs } = load(npc({ name: 'bob', behaviour: 'getNPC friend ada' }) + broken);
  expect(codes).toEqual(['decimal-comma', 'invalid-value', 'unknown-action', 'missing-parameter', 'unclosed-quote']);
  expect(npcs).toMatchObject([{ name: 'bob' }]);
});

test('an unknown constructor does not spoil the definition before it', () => {
  const { codes, npcs } = load(`${talk('tell a')}VEHICLE\nname van`);
  expect(codes).toEqual(['unknown-constructor']);
  expect(npcs).toHaveLength(1);
});
