import { describe, expect, test } from 'vitest';
import { load, spawn, zone } from './support.ts';

describe('entries', () => {
  test.each([
    ['unknown-species', { name: 'ivysuar' }, 'Did you mean "ivysaur"?'],
    ['unknown-biome', { biomes: ['FORREST'] }, 'Did you mean "FOREST"?'],
    ['unknown-tier', { tier: 'Z' }, 'Choose from E, D, C, B, A, S, SS.'],
    ['invalid-value', { climates: ['RAINY'] }, 'found "RAINY". Did you mean "RAIN"?'],
    ['invalid-value', { schedule: 'night' }, 'Did you mean "N"?'],
    ['invalid-value', { minLevel: 1.5 }, 'expected a whole number, found 1.5'],
    ['invalid-value', { group: [2, 3] }, 'found [2,3]'],
    ['invalid-value', { components: { Mood: { anger: 10 } } }, 'up to 9, found 10'],
    ['unknown-component-field', { components: { Mood: { angre: 1 } } }, 'Did you mean "anger"?'],
    ['missing-field', { tier: undefined }, '"tier" is missing'],
    ['invalid-range', { minLevel: 11 }, 'above maxLevel'],
    ['invalid-range', { group: { min: 3, max: 2 } }, 'above group.max'],
    ['duplicate-entry', { id: 1, name: 'Bulbasaur' }, 'pokemon-spawn.json:4:13'],
  ])('%s costs that entry alone: %j', (code, changes, words) => {
    const { names, diagnostics } = load({
      'pokemon-spawn.json': [spawn('bulbasaur'), spawn('ivysaur', changes), spawn('venusaur')],
    });
    expect(names).toEqual(['bulbasaur', 'venusaur']);
    expect(diagnostics).toMatchObject([{ severity: 'error', code, message: expect.stringContaining(words) }]);
  });

  test('the name decides when the id disagrees', () => {
    const { content, codes } = load({ 'pokemon-spawn.json': [spawn('ivysaur', { id: 9 })] });
    expect([content.spawns[0].id, codes]).toEqual([2, ['species-id-mismatch']]);
  });

  test('components are normalised, and an unknown one is kept', () => {
    const components = { Mood: { anger: '3', kind: 'WILD' }, Shiny: { odds: 1 } };
    const { content, diagnostics } = load({ 'pokemon-spawn.json': [spawn('ivysaur', { components })] });
    expect(content.spawns[0].components).toEqual({ Mood: { anger: 3, kind: 'wild' }, Shiny: { odds: 1 } });
    expect(diagnostics).toMatchObject([{ severity: 'warning', code: 'unknown-component' }]);
  });

  test('a PokeAPI dump replaces the shipped species', () => {
    const types = [{ slot: 1, type: { name: 'psychic', url: '' } }];
    const { content, codes } = load({ 'pokemon.json': [{ id: 122, name: 'mr-mime', height: 13, types }] });
    expect(codes).toEqual([]);
    expect(content.species).toEqual([
      { id: 122, name: 'mr-mime', label: 'Mr Mime', types: ['psychic'], model: 'mr-mime' },
    ]);
  });

  test.each([
    [
      'zone-without-area',
      {
        points: [
          [0, 0],
          [1, 1],
          [2, 2],
        ],
      },
    ],
    ['invalid-range', { options: { minZ: 5, maxZ: 1 } }],
    ['invalid-range', { utilities: { level: { min: 5, max: 1 } } }],
    ['unknown-biome', { utilities: { biome: 'MOON' } }],
    ['duplicate-entry', { name: 'CAFÉ' }],
  ])('%s costs one zone', (code, changes) => {
    const { content, codes } = load({ 'zones.json': [zone(), zone({ name: 'other', ...changes })] });
    expect([content.zones.length, codes]).toEqual([1, [code]]);
  });

  test('an unknown utility or requirement leaves the zone in place', () => {
    const { content, codes } = load({ 'zones.json': [zone({ requirements: {}, utilities: { heal: true } })] });
    expect([content.zones.length, codes]).toEqual([1, ['unknown-key', 'unknown-key']]);
  });

  test('files of one name merge, outside node_modules and dot folders', () => {
    const { names, codes } = load({
      'a/pokemon-spawn.json': [spawn('bulbasaur')],
      'data/b/Pokemon-Spawn.json': [spawn('ivysaur')],
      'node_modules/pokemon-spawn.json': [spawn('venusaur')],
      '.old/pokemon-spawn.json': [spawn('mr-mime')],
    });
    expect([names, codes]).toEqual([['bulbasaur', 'ivysaur'], []]);
  });
});

describe('configs', () => {
  test('missing files mean the defaults', () => {
    const { content, codes } = load({});
    expect(codes).toEqual(['no-content']);
    expect(content.species).toHaveLength(251);
    expect(content.config.weather).toMatchObject({ mode: 'auto', defaultTime: 720, dayStart: 360, dayEnd: 1200 });
    expect(content.serverConfig.spawnWildGlobalMaxCount).toBe(3000);
  });

  test('a bad key costs that key', () => {
    const weather = { timeSpeed: -1, defaultTime: '7:30', dayEnd: 21 };
    const { content, codes } = load({
      'config.json': { $schema: 'x', weather, player: { components: { Mood: { anger: 99, kind: 'wild' } } } },
    });
    expect(codes).toEqual(['invalid-value', 'invalid-value']);
    expect(content.config.weather).toMatchObject({ timeSpeed: 1, defaultTime: 450, dayEnd: 1260 });
    expect(content.config.player.components).toEqual({ Mood: { kind: 'wild' } });
  });

  test('a bad weight does not cost the spawns of its tier', () => {
    const { content, names, codes } = load({
      'onlyserverconfig.json': { spawnChanceByTier: { s: 'lots', rare: 5 } },
      'pokemon-spawn.json': [spawn('ivysaur')],
    });
    expect([names, codes]).toEqual([['ivysaur'], ['invalid-value']]);
    expect(Object.entries(content.serverConfig.spawnChanceByTier)).toEqual([
      ['RARE', 5],
      ['S', 2],
    ]);
  });

  test('a misspelt or misplaced key is a warning', () => {
    expect(load({ 'onlyserverconfig.json': { spawnSaturatedChunkTime: 1, locale: 'fr' } }).diagnostics).toMatchObject([
      { severity: 'warning', message: expect.stringContaining('Did you mean "spawnSaturedChunkTime"?') },
      { severity: 'warning', message: expect.stringContaining('It belongs in config.json.') },
    ]);
  });

  test('a minimum above its maximum falls back', () => {
    const { content, codes } = load({ 'config.json': { spawnWildMinDistance: 400 } });
    expect([content.config.spawnWildMinDistance, codes]).toEqual([50, ['invalid-range']]);
  });

  test('files merge by key, and a disagreement is reported', () => {
    const { content, codes } = load({
      'a/config.json': { locale: 'fr', bodies: { range: 9 } },
      'b/config.json': { locale: 'de', bodies: { maxPeds: 3 } },
    });
    expect(content.config).toMatchObject({ locale: 'de', bodies: { range: 9, maxPeds: 3 } });
    expect(codes).toEqual(['duplicate-key']);
  });
});

test.each([
  ['config.json', { 'weather.mode': 'lead' }, 'unknown-key', 'Write it as "weather": { "mode": … }.'],
  ['config.json', { weather: { locale: 'es' } }, 'unknown-key', 'outside these braces'],
  ['config.json', { locale: 'spanish' }, 'invalid-value', 'a language code'],
  ['zones.json', [zone({ biome: 'FOREST' })], 'unknown-key', '"utilities": { "biome": … }'],
  ['zones.json', '[{ "name": "a", "points": [vector2(1, 2)] }]', 'json-syntax', '[x, y]'],
  ['items.json', [{ name: 'cocoa', cost: 5 }], 'unknown-key', 'buyPrice'],
])('%s with %j is told how to write it', (file, data, code, words) => {
  expect(load({ [file]: data }).diagnostics).toMatchObject([{ code, message: expect.stringContaining(words) }]);
});
