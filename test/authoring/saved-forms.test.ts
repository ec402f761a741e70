import { expect, test } from 'vitest';
import { spawn, zone } from '../loader/support.ts';
import { runCli } from '../support/cli.ts';
import { makePng, rawPng, writeFolder } from '../support/folders.ts';

/** What `tallgrass check --json` says of these files. They are named singly, which leaves out the audit of spawns. */
function check(files, { asFolder = false } = {}) {
  const cwd = writeFolder(files);
  const paths = asFolder ? ['.'] : Object.keys(files);
  return JSON.parse(runCli(['check', '--json', ...paths], { cwd }).stdout);
}

const json = (value) => `${JSON.stringify(value, null, 2)}\n`;
const TEXTS = {
  'zones.json': json([zone({ name: 'Café d’Or', utilities: { biome: ['FOREST'] } })]),
  'pokemon-spawn.json': json([spawn('mr-mime')]),
  'config.json': json({ spawnWildInFrontProb: 0.25, weather: { weatherSet: ['RAIN'] } }),
  'town.uri': `// El café
NPC
name josé
model a_m_m_farmer_01
position -10.5 2 3 90
interaction
    ask "¿Qué tal, $player? It’s late." "Très bien" .no
        tell .hello;
        tell "Adiós"
        if {$name == "josé"}
`,
  'town.es.uriloc': '// Español\nhello: "¡Buenos días, señor O’Neil!"\nno: "Más tarde"\n',
};
const clean = check(TEXTS);
const utf16 = (text) => Buffer.from(text, 'utf16le');
const inJson = (change) => (text, name) => (name.endsWith('.json') ? change(text) : text);

test('the clean files load whole', () => {
  expect(clean.diagnostics).toEqual([]);
  expect(clean.content).toMatchObject({
    zones: [{ name: 'Café d’Or' }],
    spawns: [{ name: 'mr-mime' }],
    npcs: [{ name: 'josé' }],
  });
  expect(JSON.stringify(clean.content.npcs)).toContain('¡Buenos días, señor O’Neil!');
});

test.each(
  Object.entries({
    'a byte-order mark': (text) => `\ufeff${text}`,
    'UTF-16': (text) => utf16(`\ufeff${text}`),
    'big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
    'Windows-1252': (text) => Buffer.from(text.replaceAll('’', '\x92'), 'latin1'),
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    CR: (text) => text.replaceAll('\n', '\r'),
    'no final newline': (text) => text.trimEnd(),
    'trailing spaces': (text) => text.replaceAll('\n', ' \t \n'),
    'non-breaking spaces': (text) => text.replaceAll(' ', '\u00a0'),
    'curly quotes': (text) => text.replace(/"(.*?)"/g, '“$1”'),
    'all that Word does at once': (text) => {
      const saved = text
        .replace(/"(.*?)"/g, '\x93$1\x94')
        .replaceAll('’', '\x92')
        .replaceAll('  ', '\xa0 ');
      return Buffer.from(saved.replaceAll('\n', ' \r\n').trimEnd(), 'latin1');
    },
    'comments and trailing commas': inJson((text) => `/* mine */${text.replace(/([^[{,])\n(?!$)/g, '$1, // note\n')}`),
    'numbers in quotes': (text) => text.replace(/(?<= )-?\d[\d.]*/g, '"$&"'),
    'a single name for a list': inJson((text) => text.replace(/\[\s*("\w+")\s*]/g, '$1')),
    'a species as it is spelt': (text) => text.replace('mr-mime', 'Mr. Mime'),
    'points as pairs': (text) => text.replace(/{\s*"x": (.*),\s*"y": (.*)\s*}/g, '[$1, $2]'),
  }),
)('text with %s equals the clean files', (_, save) => {
  const saved = Object.fromEntries(Object.entries(TEXTS).map(([name, text]) => [name, save(text, name)]));
  expect(saved).not.toEqual(TEXTS);
  expect(check(saved)).toEqual(clean);
});

test('names in capitals equal the clean files', () => {
  expect(check(Object.fromEntries(Object.entries(TEXTS).map(([name, text]) => [name.toUpperCase(), text])))).toEqual(
    clean,
  );
});

test.each([
  ['"', '"'],
  ['“', '”'],
])('curly quotes and apostrophes inside a phrase between %s and %s stay as written', (open, close) => {
  const texts = [
    'She said “don’t”, and ‘left’.',
    '“Halt!” she said',
    'They call it “the pit”',
    '(“Why?”)',
    'Say “a” or “b”',
  ];
  const phrases = texts.map((text) => open + text + close);
  const { diagnostics, content } = check({
    'a.uri': `BEHAVIOURTREE\nname a\ninteraction\n${phrases.map((phrase, at) => `  ask ${phrase} .k${at} ${open}Yes${close}\n`).join('')}`,
    'a.en.uriloc': phrases.map((phrase, at) => `k${at}: ${phrase}`).join('\n'),
    'items.json': `[${phrases.map((phrase, at) => `{ "name": "i${at}", "label": ${phrase} }`).join(',\n')}]`,
  });
  expect(diagnostics).toEqual([]);
  for (const text of texts) expect(JSON.stringify(content).split(JSON.stringify(text)), text).toHaveLength(4);
});

const FOREST = 'maps/biomes/forest.png';
const northWest = (size, options?) => makePng(size, (x, y) => [0, 160, 0, x + y === 0 ? 255 : 0], options);
const cleanMap = check({ [FOREST]: northWest(2) });

test.each([
  ['named in capitals', 'maps/biomes/FOREST.PNG', northWest(2)],
  [
    'paletted',
    FOREST,
    rawPng({ colourType: 3, depth: 1, chunks: { PLTE: [0, 0, 0, 0, 9, 0], tRNS: [0] }, rows: [[128], [0]] }),
  ],
  [
    '16-bit',
    FOREST,
    rawPng({ colourType: 6, depth: 16, rows: [[0, 0, 9, 9, 0, 0, 255, 255, ...Array(8).fill(0)], Array(16).fill(0)] }),
  ],
  ['interlaced', FOREST, rawPng({ colourType: 4, interlace: 1, rows: [[9, 255], [0, 0], Array(4).fill(0)] })],
  ['grey with alpha', FOREST, northWest(2, { colorType: 4 })],
])('a map that is %s equals the clean one', (_, name, bytes) => {
  expect(cleanMap).toMatchObject({ diagnostics: [], content: { maps: { biomes: [{ paintedShare: 0.25 }] } } });
  expect(check({ [name]: bytes })).toEqual(cleanMap);
});

test('a map above 4096 pixels loads, with a warning', () => {
  const size = 4104;
  const rows = Array.from({ length: size }, (_, row) => Array(size / 8).fill(row < size / 2 ? 255 : 0));
  const bytes = rawPng({ size, colourType: 3, depth: 1, chunks: { PLTE: [0, 0, 0, 0, 9, 0], tRNS: [0] }, rows });
  expect(check({ [FOREST]: bytes })).toMatchObject({
    diagnostics: [{ severity: 'warning', code: 'map-large', message: expect.stringContaining('4104×4104') }],
    content: { maps: { biomes: [{ size, paintedShare: 0.5 }] } },
  });
});

const change = (name, from, to) => ({ ...TEXTS, [name]: TEXTS[name].replace(from, to) });

test.each([
  ['a decimal comma in a position', change('town.uri', '10.5', '10,5'), 'decimal-comma', '-10.5'],
  ['a decimal comma in a point', change('zones.json', '10.5', '10,5'), 'decimal-comma', 'point'],
  [
    'a repeated key',
    change('config.json', '{', '{ "spawnWildInFrontProb": 1,'),
    'duplicate-key',
    'spawnWildInFrontProb',
  ],
  ['a repeated translation', change('town.es.uriloc', 'no:', 'no: "No"\nno:'), 'duplicate-key', 'line 3'],
  ['a misspelt config key', change('config.json', 'weatherSet', 'wetherSet'), 'unknown-key', '"weatherSet"'],
  ['town.uri.txt', { 'town.uri.txt': TEXTS['town.uri'] }, 'unknown-file', 'Rename it to town.uri'],
  ['a JPEG renamed', { [FOREST]: Buffer.from('\xff\xd8\xff\xe0\0\x10JFIF', 'latin1') }, 'not-png', 'JPEG'],
  ['a map that is not square', { [FOREST]: northWest(4, { height: 2 }) }, 'map-not-square', '4×2'],
  [
    'a small PNG that declares a vast size',
    { [FOREST]: rawPng({ size: 2 ** 31 - 1, colourType: 6, rows: [] }) },
    'map-too-large',
    '8192',
  ],
  [
    'a PNG with fewer rows than it declares',
    { [FOREST]: rawPng({ size: 64, colourType: 4, rows: [Array(128).fill(255)] }) },
    'not-png',
    'cut short',
  ],
])('%s has its cause named', (_, files, code, words) => {
  const { diagnostics } = check(files, { asFolder: true });
  expect(diagnostics).toContainEqual(expect.objectContaining({ code, message: expect.stringContaining(words) }));
});
