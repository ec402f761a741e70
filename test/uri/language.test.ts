import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from '../support/cli.ts';
import { writeFolder } from '../support/folders.ts';
import { npc } from '../support/uri.ts';
import { load } from './language-support.ts';

const literal = (value) => ({ kind: 'literal', value });
const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');

function linesOf(interaction, files = {}) {
  const { npcs, diagnostics } = load(npc({ interaction }), files);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return npcs[0].interaction;
}

test.each([
  ['say 1.50', { text: literal('1.50'), ms: literal(undefined) }],
  ['tell "a \\"b\\" \\\\ \\n \\$c $5 // d" (10) // e', { text: literal('a "b" \\ \n $c $5 // d'), ms: literal(10) }],
  ['tell "a “b” c" .5', { text: literal('a “b” c'), ms: literal(0.5) }],
  ['tell “a “b” c” _', { text: literal('a “b” c'), ms: literal(undefined) }],
  ['tell „so“', { text: literal('so') }],
  ['tell "¡$niño!"', { text: { kind: 'template', template: ['¡', { variable: 'niño' }, '!'] } }],
  ['ask a=b\n"c"\n          "d" e', { title: literal('a=b'), answers: ['c', 'd', 'e'].map(literal) }],
  ['set $a true b "true" c 2 d nil', { pairs: ['a', true, 'b', 'true', 'c', 2, 'd', undefined].map(literal) }],
  ['if {"}" // 2}', { value: { kind: 'expression', expression: { operator: '//' } } }],
  ['isWeather rain', { names: [literal('RAIN')] }],
  ['pose sit', { who: literal(undefined), clip: literal('sit'), tags: [] }],
  ['pose player sit a', { who: { kind: 'variable', name: 'player' }, clip: literal('sit'), tags: [literal('a')] }],
])('%j compiles', (line, operands) => {
  expect(linesOf(line)).toMatchObject([{ operands }]);
});

test('the line after a chain is a sibling of its head, also when the chain ends in a block', () => {
  const lines = linesOf(
    'ask q a b\n  tell 1;\n  if x\n    tell 2;\n    tell 3\n    tell 4\n  tell 5\ntell 6;'.replaceAll('  ', '    '),
  );
  expect(lines.map(({ depth }) => depth)).toEqual([0, 1, 2, 3, 4, 3, 1, 0]);
});

test('attributes become plain values, with defaults, translations and components', () => {
  const { pokemon, npcs, codes } = load(
    `POKEMON\nname "Mr. Mime"\nid mimo\nshiny\nsex f\nIV 1 2 3 4 5 6\ncomponent Mood anger=3\ncomponent Mood kind=Wild
${npc({ at: '1.5, −2, 3', more: 'label .título\nblip .gone _ 4' })}`,
    { 'town.es-mx.uriloc': '// note\ntítulo: "Guía" // more', 'Town.EN.uriloc': 'título: “Guide”' },
  );
  expect(codes).toEqual(['missing-translation']);
  expect(pokemon).toMatchObject([
    { name: 'mr-mime', shiny: true, sex: 'F', IV: { speed: 6 }, components: { Mood: { anger: 3, kind: 'wild' } } },
  ]);
  expect(npcs[0].position).toEqual({ x: 1.5, y: -2, z: 3, heading: 0 });
  expect(npcs[0].label).toEqual({ en: 'Guide', es_MX: 'Guía' });
  expect(npcs[0].blip).toEqual({ name: 'gone', sprite: 1, colour: 4 });
});

const TIDY = npc({ name: 'José', interaction: 'ask "¿Qué tal?" Sí No\n    tell .adiós', behaviour: 'nothing' });
const SPANISH = 'adiós: "Adiós, $player"\n';

test.each([
  ['a byte-order mark and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
  ['decomposed accents', (text) => text.normalize('NFD')],
  ['curly quotes', (text) => text.replace(/"(.*?)"/g, '“$1”')],
  ['non-breaking spaces', (text) => text.replaceAll(' ', '\u00a0')],
  ['tabs', (text) => text.replaceAll('    ', '\t')],
  ['a tab and then spaces', (text) => text.replace(/^ {4}/gm, '\t')],
  ['three spaces, indented as a whole', (text) => text.replaceAll('    ', '   ').replace(/^/gm, '  ')],
  ['attributes indented under the constructor', (text) => text.replaceAll('\n', '\n  ')],
  ['the American spelling', (text) => text.replace('behaviour', 'behavior')],
])('a file saved with %s loads the same', (_, save) => {
  const { npcs, codes } = load(save(TIDY), { 'town.es.uriloc': save(SPANISH) });
  expect(codes).toEqual([]);
  expect(npcs).toHaveLength(1);
  expect(npcs).toEqual(load(TIDY, { 'town.es.uriloc': SPANISH }).npcs);
});

test('a chain of 2,000 lines loads, and a longer one is refused', () => {
  const chain = (length) => npc({ interaction: 'nothing;\n'.repeat(length) });
  expect(load(chain(2000)).npcs[0].interaction.at(-1).depth).toBe(1999);
  expect(load(chain(20_000)).codes).toEqual(['too-deep']);
});

test('check reads the translations of a single file, and lists definitions without their places', () => {
  const file = join(writeFolder({ 'town.uri': TIDY, 'town.es.uriloc': SPANISH, 'other.uri': '?' }), 'town.uri');
  const { diagnostics, content } = JSON.parse(runCli(['check', '--json', file]).stdout);
  expect(diagnostics).toEqual([]);
  expect(content).toMatchObject({ npcs: [{ name: 'José' }], objects: [], trees: [], pokemon: [], trainers: [] });
  expect(JSON.stringify(content.npcs)).toContain('Adiós, ');
  expect(JSON.stringify(content)).not.toMatch(/"(file|line)":/);
  expect(runCli(['check', file]).stdout).toContain('1 NPC.');
});

test("the manual's examples are clean", () => {
  const examples = read('docs/uri.md').match(/(?<=```uri\n)[^`]+/g);
  const { diagnostics, definitions } = load(examples.join('\n'));
  expect(diagnostics).toEqual([]);
  expect(definitions).toHaveLength(examples.length);
});

test('docs/uri-reference.md is what `tallgrass reference` prints', () => {
  expect(read('docs/uri-reference.md').replaceAll('\r', '')).toBe(runCli(['reference']).stdout);
});
