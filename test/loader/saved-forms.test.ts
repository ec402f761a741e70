import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { load, spawn, zone } from './support.ts';

const zones = JSON.stringify([zone({ name: 'Café œuvre', utilities: { biome: ['FOREST'] } })], null, 2);
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('a file as people save it loads like a clean one', () => {
  test.each(
    Object.entries({
      'byte-order mark': `\ufeff${zones}`,
      'UTF-16': utf16(`\ufeff${zones}`),
      'UTF-16 without a mark': utf16(zones),
      'big-endian UTF-16': utf16(`\ufeff${zones}`).swap16(),
      'Windows-1252': Buffer.from(zones.replace('œ', '\x9c'), 'latin1'),
      'decomposed accents': zones.normalize('NFD'),
      CRLF: zones.replaceAll('\n', '\r\n'),
      'CR after a comment': `// zones\n${zones}`.replaceAll('\n', '\r'),
      'trailing spaces': zones.replaceAll('\n', ' \t\n').replace('FOREST', 'FOREST '),
      'non-breaking spaces': zones.replaceAll(' ', '\u00a0'),
      'curly quotes': zones.replace(/"(.*?)"/g, '“$1”'),
      'one curly quote': zones.replace('"name"', '"name”'),
      'comments and trailing commas': `/* "all" */${zones.replace(/([^[{,])\n/g, '$1, // “note\n')}`,
      'numbers in quotes': zones.replace(/-?[\d.]+/g, '"$&"'),
      'a single name for a list': zones.replace(/\[\s*"FOREST"\s*]/, '"forest"'),
      'points as pairs': zones.replace(/{\s*"x": (.*),\s*"y": (.*)\s*}/g, '[$1, $2]'),
    }),
  )('%s', (_, saved) => {
    const { content, diagnostics } = load({ 'ZONES.JSON': saved });
    expect(diagnostics).toEqual([]);
    expect(content.zones).toEqual([zone({ name: 'Café œuvre', options: {}, utilities: { biome: ['FOREST'] } })]);
  });

  test.each([
    ['Mr. Mime', 122, 'mr-mime'],
    ['Nidoran♀', 29, 'nidoran-f'],
    ['Farfetch’d', 83, 'farfetchd'],
  ])('%s', (written, id, name) => {
    const entry = spawn(written, { id, tier: 's', climates: 'rain', schedule: 'x' });
    const { content, codes } = load({ 'pokemon-spawn.json': [entry] });
    expect(codes).toEqual([]);
    expect(content.spawns).toMatchObject([spawn(name, { id })]);
  });

  test('curly quotes inside a text stay', () => {
    expect(load({ 'zones.json': [zone({ name: 'The “pit”, north' })] }).content.zones[0].name).toBe('The “pit”, north');
  });

  test('a lone entry, and settings without braces or commas', () => {
    const { content, names, codes } = load({
      'pokemon-spawn.json': spawn('bulbasaur'),
      'onlyserverconfig.json':
        '"spawnChanceByTier": {\n "S": 3\n}\n"spawnMinTime": 7 // minutes\n\n"spawnChunkSize": 50',
      'config.json': '"spawnWildMinDistance": 60, // metres\n"spawnWildInFrontProb": 0.5 // chance',
    });
    expect(codes).toEqual(['missing-comma']);
    expect(names).toEqual(['bulbasaur']);
    expect(content.serverConfig).toMatchObject({ spawnChanceByTier: { S: 3 }, spawnMinTime: 7, spawnChunkSize: 50 });
    expect(content.config).toMatchObject({ spawnWildMinDistance: 60, spawnWildInFrontProb: 0.5 });
  });
});

describe('a doubtful file has its cause named', () => {
  test.each([
    ['decimal-comma', 'zones.json', zones.replace('10.5', '10,5')],
    ['decimal-comma', 'zones.json', zones.replace('10.5', '"10,5"')],
    ['decimal-comma', 'zones.json', '[{"name":"a","points":[[0,0],[10,5, 0],[0,9]]}]'],
    ['decimal-comma', 'config.json', '{"spawnWildInFrontProb": 0,4}'],
    ['duplicate-key', 'zones.json', zones.replace('"x": 0,', '"x": 0, "x": 1,')],
    ['unknown-file', 'zones.json.txt', zones],
    ['unknown-file', 'zone.json', zones],
    ['empty-file', 'zones.json', '// later\n'],
    ['encoding', 'zones.json', Buffer.from('PK\x03\x04\0\0')],
    ['encoding', 'biome.json', Buffer.from('[{"id":1,"name":"\xeb\xe5\xf1"}]', 'latin1')],
  ])('%s in %s', (code, name, saved) => {
    const { codes, content } = load({ [name]: saved });
    expect(codes).toEqual([code]);
    expect(content.zones).toEqual([]);
  });
});

describe('a syntax error', () => {
  const entries = ['bulbasaur', 'ivysaur', 'venusaur'].map((name) => spawn(name));
  const [first, middle, last] = entries.map((entry) => JSON.stringify(entry));

  test.each([
    ['}', ''],
    ['"]', '"'],
    ['"S"', '"S'],
    ['"S"', 'S'],
    [':5', ' 5'],
    [',"tier"', ' "tier"'],
    ['{', ''],
    ['}', '}}'],
  ])('with %s written as %j spares the other entries', (right, wrong) => {
    const { names, diagnostics } = load({
      'pokemon-spawn.json': `[\n  ${first},\n  ${middle.replace(right, wrong)},\n  ${last}\n]`,
    });
    expect(names).toEqual(expect.arrayContaining(['bulbasaur', 'venusaur']));
    expect(diagnostics).toMatchObject([{ code: 'json-syntax', severity: 'error' }]);
  });

  test('in a file cut short keeps the whole entries', () => {
    const { names, codes } = load({ 'pokemon-spawn.json': `[${first},${middle},${last.slice(0, 30)}` });
    expect([names, codes]).toEqual([['bulbasaur', 'ivysaur'], ['json-syntax']]);
  });

  test('around the list costs no entry', () => {
    expect(load({ 'pokemon-spawn.json': `My spawns\n[${first},${middle}]\nThe end` }).names).toHaveLength(2);
  });

  test('in a config costs one setting', () => {
    const { content, codes } = load({
      'config.json': '{\n  "weather": {\n    "timeSpeed": fast\n  },\n  "locale": "fr"\n}',
    });
    expect([content.config.locale, codes]).toEqual(['fr', ['json-syntax']]);
  });

  test('never loses an entry in silence, and never breaks the loader', () => {
    const list = JSON.stringify(entries, null, 2);
    const config = JSON.stringify({
      spawnChanceByTier: { S: 1 },
      weather: { weatherSet: ['RAIN'] },
      player: { components: { Mood: {} } },
    });
    const junk = fc.constantFrom('', '{', '}', '[', ']', ',', ':', '"', '\\', '/*', '\n', 'null', '-', '1e999');
    const damage = (text, at, length, added) =>
      text.slice(0, at % text.length) + added + text.slice((at % text.length) + length);
    const property = fc.property(fc.nat(), fc.nat(4), junk, (...edit) => {
      const spawns = load({ 'pokemon-spawn.json': damage(list, ...edit) });
      expect(spawns.names.length === 3 || spawns.codes.length > 0).toBe(true);
      const settings = load({
        'config.json': damage(config, ...edit),
        'onlyserverconfig.json': damage(config, ...edit),
      });
      expect([...spawns.codes, ...settings.codes]).not.toContain('unreadable-file');
    });
    fc.assert(property, { seed: 7, numRuns: 200 });
  });
});
