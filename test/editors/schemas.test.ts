import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import Ajv from 'ajv';
import { unzipSync } from 'fflate';
import { parse } from 'jsonc-parser';
import picomatch from 'picomatch';
import { expect, test } from 'vitest';
import { FILE_NAMES } from '../../loader/kinds.ts';
import { load, spawn, zone } from '../loader/support.ts';
import { runCli } from '../support/cli.ts';
import { writeFolder } from '../support/folders.ts';
import { ROOT } from './support.ts';

const resource = join(writeFolder(unzipSync(readFileSync(join(ROOT, 'release/tallgrass.zip')))), 'tallgrass');
const read = (...path) => parse(readFileSync(join(...path), 'utf8'));
const schemaPath = (name) => join(resource, 'schemas', name.replace('.json', '.schema.json'));
const ajv = new Ajv({ keywords: ['allowComments', 'allowTrailingCommas', 'patternErrorMessage'] });

function mistakes(name, value) {
  const validate = ajv.compile(read(schemaPath(name)));
  return validate(value) ? [] : validate.errors;
}

test.each(FILE_NAMES.filter((name) => name.endsWith('.json')))(
  '%s has a schema that the editor settings name',
  (name) => {
    const schema = read(schemaPath(name));
    expect(schema).toMatchObject({ allowComments: true, allowTrailingCommas: true });
    const { properties } = schema.anyOf?.[1] ?? schema;
    expect(Object.keys(properties).filter((key) => !properties[key].description)).toEqual([]);
    for (const path of [`/content/${name}`, `/content/town/${name}`]) {
      const { url } = read(resource, '.vscode/settings.json')['json.schemas'].find(({ fileMatch }) =>
        picomatch(fileMatch)(path),
      );
      expect(join(resource, url)).toBe(schemaPath(name));
    }
  },
);

test('the shipped content fits, and its configs point at their schemas', () => {
  const files = readdirSync(join(resource, 'content'), { recursive: true }).filter((file) => file.endsWith('.json'));
  expect(files.length).toBeGreaterThan(5);
  for (const file of files) {
    const value = read(resource, 'content', file);
    expect(mistakes(basename(file), value), file).toEqual([]);
    if (!Array.isArray(value))
      expect(existsSync(join(resource, 'content', dirname(file), value.$schema)), file).toBe(true);
  }
});

test.each([
  ['pokemon-spawn.json', [spawn('bulbasaur', { minLevel: '5', biomes: 'forest', climates: 'rain', schedule: 'n' })]],
  ['pokemon-spawn.json', spawn('bulbasaur', { name: 'Mr. Mime', id: 122 })],
  ['pokemon.json', [{ id: 1, name: 'a', height: 7, types: [{ slot: 1, type: { name: 'grass', url: '' } }] }]],
  ['zones.json', [zone({ points: [[0, 0], ['1.5', 0], { x: 0, y: 1, z: 3 }], options: { debugPoly: true } })]],
  ['config.json', { weather: { dayStart: 6, dayEnd: '20:30' }, modules: { items: 'true' } }],
])('the schema of %s takes what the loader takes: %#', (name, value) => {
  expect(load({ [name]: value }).codes).toEqual([]);
  expect(mistakes(name, value)).toEqual([]);
});

test.each([
  ['pokemon-spawn.json', [spawn('bulbasaur', { climates: ['RAINY'] })]],
  ['pokemon-spawn.json', [spawn('bulbasaur', { minLevel: 0 })]],
  ['pokemon-spawn.json', [spawn('bulbasaur', { tier: undefined })]],
  ['pokemon-spawn.json', [spawn('bulbasaur', { wieght: 2 })]],
  ['pokemon.json', [{ id: 1.5, name: 'a' }]],
  ['biome.json', [{ id: 1, name: 'X' }]],
  [
    'zones.json',
    [
      zone({
        points: [
          [0, 0],
          [1, 5, 0],
          [0, 1],
        ],
      }),
    ],
  ],
  ['items.json', [{ name: 'a', buyPrice: -1 }]],
  ['shops.json', [{ name: 'a' }]],
  ['config.json', { weather: { dayStart: '25:00' } }],
  ['config.json', { spawnWildInFrontProb: '0,4' }],
  ['onlyserverconfig.json', { spawnMinTme: 1 }],
])('the schema of %s refuses what the loader reports: %#', (name, value) => {
  expect(load({ [name]: value }).codes).not.toEqual([]);
  expect(mistakes(name, value)).not.toEqual([]);
});

test('a new addon points at the schemas of the package that it depends on', () => {
  const cwd = writeFolder({});
  runCli(['new', 'clock'], { cwd });
  const config = read(cwd, 'clock/content/config.json');
  const { 'json.schemas': associations } = read(cwd, 'clock/.vscode/settings.json');
  const paths = [join('content', config.$schema), ...associations.map(({ url }) => join(url))];
  const shipped = readdirSync(join(ROOT, 'schemas')).map((name) => join('node_modules/tallgrass/schemas', name));
  expect(new Set(paths)).toEqual(new Set(shipped));
  expect(mistakes('config.json', config)).toEqual([]);
});

test('the loader passes over schemas and editor settings among content', () => {
  const files = {
    'zones.json': [],
    'schemas/zones.schema.json': read(schemaPath('zones.json')),
    '.vscode/settings.json': {},
  };
  expect(load(files).codes).toEqual([]);
});
