import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { formatDiagnostic, Report } from '../../loader/diagnostics.ts';
import { FILE_KINDS, kindOf } from '../../loader/kinds.ts';
import { link } from '../../loader/link/link.ts';
import { finish } from '../../loader/work.ts';
import { SHIPPED_CONTENT } from '../../sim/paths.ts';
import { termsOf } from '../../systems/server/content/terms.ts';
import { SERVER_MODULES } from '../../systems/server/modules.ts';
import { npc } from '../support/uri.ts';
import { mutations, SCALE } from './mutations.ts';

const terms = termsOf(SERVER_MODULES);
const shipped = (file) => readFileSync(join(SHIPPED_CONTENT, file));
const PIECES = [
  ...'" “ ” „ \' \\ { } [ ] ( ) ; : , // /* * $ $a . .k _ = a=1 - 0 -1 1,5 1e999 99999999999999999999 .. ^ not'.split(
    ' ',
  ),
  ...'__proto__ constructor toString null é \u0301 🌿 \ufeff \u2028 \u00a0 \t \r \n \0'.split(' '),
  ...[' ', '\n    ', ';\n', '\ncomponent ', '\ncomponent Position '],
  ...terms.vocabulary.actions.map(({ name }) => `\n    ${name} `),
  ...terms.vocabulary.constructors.flatMap(({ name, attributes }) => [
    `\n${name}\n`,
    ...Object.keys(attributes).map((attribute) => `\n${attribute} `),
  ]),
].map((piece) => Buffer.from(piece));

/** Without the loader's own net, which would turn a throw into `unreadable-file`. */
function decode(files) {
  const report = new Report();
  // One species, since checking the shipped list each time would be most of the work.
  const parsed = { species: [] };
  for (const [file, bytes] of Object.entries({
    'pokemon.json': Buffer.from('{"id":1,"name":"bulbasaur"}'),
    ...files,
  })) {
    const parsing = FILE_KINDS[kindOf(file)].parse(file, bytes, report);
    parsed[kindOf(file)] = Array.isArray(parsing) ? parsing : finish(parsing);
  }
  finish(link(parsed, terms, report));
  return report.diagnostics;
}

const scripts = ['npcs/observatory.uri', 'quests/starter.uri'].map(shipped);
const texts = ['npcs/observatory.es.uriloc', 'npcs/observatory.en.uriloc'].map(shipped);
const inUtf16 = (bytes) => Buffer.from(`\ufeff${bytes}`, 'utf16le');

test.each([
  ['town.uri', 600, [...scripts, ...scripts, inUtf16(scripts[0])], { 'town.es.uriloc': texts[0] }],
  ['town.es.uriloc', 600, [...texts, ...texts, inUtf16(texts[0])], { 'town.uri': scripts[0] }],
  ['zones.json', 200, [shipped('zones.json')], {}],
  ['config.json', 200, [shipped('config.json')], {}],
])(
  '%s: damaged bytes give only short diagnostics that point into their line',
  { timeout: 120_000 * SCALE },
  (file, count, samples, others) => {
    let refused = 0;
    for (const bytes of mutations(samples, PIECES, count * SCALE)) {
      try {
        const diagnostics = decode({ ...others, [file]: bytes });
        const isOdd = (one) =>
          !(one.line >= 1 && one.column >= 1 && one.column <= (one.excerpt?.length ?? 0) + 1) ||
          formatDiagnostic(one).length > 1500;
        expect(diagnostics.filter(isOdd)).toEqual([]);
        if (diagnostics.some(({ severity }) => severity === 'error')) refused++;
      } catch (cause) {
        throw new Error(`Failed on these bytes, in base64: ${bytes.toString('base64')}`, { cause });
      }
    }
    // Both outcomes are reached, so the mutations are neither too mild nor all refused at the door.
    expect(refused).toBeGreaterThan(0.3 * count * SCALE);
    expect(refused).toBeLessThan(0.99 * count * SCALE);
  },
);

test('a message that quotes a very long key stays short, and keeps its fix', () => {
  const source = npc({ interaction: `tell .${'k'.repeat(5000)}` });
  const diagnostics = decode({ 'town.uri': Buffer.from(source), 'town.es.uriloc': texts[0] });
  const { message } = diagnostics.find(({ code }) => code === 'missing-translation');
  expect(message).toMatch(/^No translation has the key .*\.uriloc/);
  expect(message.length).toBeLessThan(1100);
});
