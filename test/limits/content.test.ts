import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LIMITS } from '../../loader/limits.ts';
import { writeFolder } from '../support/folders.ts';
import { npc } from '../support/uri.ts';
import { check, lyingPng } from './support.ts';

const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));
const zone = (name, corners = 3) => ({ name, points: times(corners, (x) => [x, x % 2]) });

function expectRefusals(folder, patterns, loaded) {
  expect(check(folder)).toEqual({
    status: 1,
    stderr: '',
    errors: matching(...patterns),
    summary: expect.stringContaining(loaded),
  });
}

test('depths and zone points: what is at the limit loads, and one more is refused', () => {
  const files = (name, more) => ({
    [`${name}/tree.uri`]: npc({
      name: `tree_${name}`,
      interaction: `${'nothing;\n'.repeat(LIMITS.treeDepth - 1 + more)}nothing`,
    }),
    [`${name}/nested.uri`]: npc({
      name: `nested_${name}`,
      interaction: `if {${'('.repeat(LIMITS.expressionDepth + more)}1${')'.repeat(LIMITS.expressionDepth + more)}}`,
    }),
    [`${name}/long.uri`]: npc({
      name: `long_${name}`,
      interaction: `if {${more ? '' : '-'}1${'+1'.repeat(LIMITS.expressionParts / 2 - 1 + more)}}`,
    }),
    [`${name}/goals.uri`]: `QUEST\nid ${name}\nname q\ngoals\n${times(LIMITS.listDepth + more, (depth) => `${' '.repeat(depth + 1)}pokemonCaptured 1 "Catch"\n`).join('')}`,
    [`${name}/pokemon.json`]: `{"id":${1 + more},"name":"${name}","more":${'['.repeat(LIMITS.jsonDepth + more)}${']'.repeat(LIMITS.jsonDepth + more)}}`,
    [`${name}/zones.json`]: JSON.stringify([zone(name, LIMITS.zonePoints + more)]),
  });
  expectRefusals(
    writeFolder({ ...files('at', 0), ...files('over', 1) }),
    [
      /^over\/goals.uri:105:\d+: .*nested over 100 deep. Split it/,
      /^over\/long.uri:7:\d+: .*over 500 parts. Split it/,
      /^over\/nested.uri:7:\d+: .*nested over 64 deep. Split it/,
      /^over\/pokemon.json:1:\d+: .*at most 64 levels of brackets. Close/,
      /^over\/tree.uri:2007:5: .*over 2000 lines deep. Move/,
      /^over\/zones.json:1:\d+: .*at most 10,000 points \(simplify/,
    ],
    '1 species, 16 biomes, 1 zone, 0 maps, 3 NPCs',
  );
});

test('files that are too large are not parsed, and the others load', () => {
  const folder = writeFolder({
    'a/vast.uri': '',
    'b/zones.json': '['.repeat(LIMITS.tokens + 1),
    'c/lines.uri': 'NPC\n'.repeat(LIMITS.lines + 1),
    'd/half.uri': `${npc()}${'\n'.repeat(LIMITS.lines / 2)}`,
    'e/half.uri': `${npc({ name: 'bob' })}${'\n'.repeat(LIMITS.lines / 2)}`,
    'f/blank.uri': ' '.repeat(LIMITS.fileBytes),
  });
  truncateSync(join(folder, 'a/vast.uri'), LIMITS.fileBytes + 1);
  expectRefusals(
    folder,
    [
      /^a\/vast.uri:1:1: error too-large: The file is 33 MB, and the limit is 32 MB.*Make it smaller/,
      /^b\/zones.json:1:1: error too-large: .*past 1,500,000 tokens.*Remove/,
      /^c\/lines.uri:1:1: error too-large: .*past 400,000 lines/,
      /^e\/half.uri:1:1: error too-large: .*past 400,000 lines.*before it have 200,005/,
      /^f\/blank.uri:1:1: error too-large/,
    ],
    '1 NPC.',
  );
});

test('definitions and zones past their count are left out, with one error each', () => {
  expectRefusals(
    writeFolder({
      'town.uri': times(LIMITS.definitions + 2, (index) => `NPC\nname n${index}\nmodel m\nposition 0 0 0\n`).join(''),
      'zones.json': times(LIMITS.zones + 2, (index) => JSON.stringify(zone(`z${index}`))).join(',\n'),
    }),
    [
      /^town.uri:200001:1: error too-many: There are 50,002 definitions, and the limit is 50,000.*Remove some/,
      /^zones.json:10001:1: error too-many: There are 10,002 zones, and the limit is 10,000/,
    ],
    '10000 zones, 0 maps, 50000 NPCs',
  );
});

test('a PNG that lies about its size is refused before it is decoded', () => {
  expectRefusals(
    writeFolder({
      'biomes/BEACH.png': lyingPng([2 ** 31 - 1], 0),
      'biomes/CAVE.png': lyingPng([LIMITS.imageSide + 1], 0),
      'biomes/CITY.png': lyingPng([2], 2 ** 26),
      'biomes/DESERT.png': lyingPng([2], 2 ** 26, { interlace: 1 }),
      'biomes/FOREST.png': lyingPng([2, 20_000], 18),
      'biomes/LAKE.png': lyingPng([LIMITS.imageSide], 18),
      'biomes/OCEAN.png': lyingPng([2], 18),
    }),
    [
      /^biomes\/BEACH.png:1:1: error map-too-large: .*the limit is 8192. Scale it down/,
      /^biomes\/CAVE.png:1:1: error map-too-large/,
      /^biomes\/CITY.png:1:1: .*more data than its width and height allow.*Export it again/,
      /^biomes\/DESERT.png:1:1: .*more data than/,
      /^biomes\/FOREST.png:1:1: .*one header/,
      /^biomes\/LAKE.png:1:1: .*less data than/,
    ],
    '1 map,',
  );
});

test('a file of nothing but mistakes lists the first thousand, and spares its sound definition', () => {
  const { errors, summary } = check(
    writeFolder({ 'town.uri': npc({ interaction: 'zq\n'.repeat(5000) }) + npc({ name: 'bob' }) }),
  );
  expect(errors).toHaveLength(LIMITS.problems + 1);
  expect(errors.at(-1)).toMatch(/too-many: This file has over 1,000 errors/);
  expect(summary).toContain('1 NPC.');
});

// Each of these once took quadratic time, or overflowed the stack.
test('long runs of one thing end in an ordinary diagnostic', () => {
  expectRefusals(
    writeFolder({
      'a/zones.json': '/* '.repeat(200_000),
      'b/zones.json': `"${'\\"'.repeat(200_000)}`,
      'c/zones.json': `[{"name":"${'a'.repeat(9_000_000)}"}]`,
      'd/accents.uri': `a${'\u0301\u0323'.repeat(100_000)}`,
    }),
    [/^a.*comment never ends/, /^b.*json-syntax/, /^c.*"points" is missing/, /^d.*not plain text/],
    '0 zones',
  );
});
