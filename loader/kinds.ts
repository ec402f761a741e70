import type { Buffer } from 'node:buffer';
import { basename, dirname, resolve } from 'node:path';
import { parse } from 'valibot';
import type { Biome, BiomeMap, LevelMap, SpawnEntry, Species, Zone } from './definitions.ts';
import { type Report, wholeFile } from './diagnostics.ts';
import { checkEntries, checkSettings, type ForeignKeys, type Settings } from './json/check.ts';
import type { Located } from './json/node.ts';
import { readPaint } from './maps/biome-map.ts';
import { decodeImage } from './maps/decode.ts';
import { readLevels } from './maps/level-map.ts';
import type { Schema } from './schemas/common.ts';
import { serverConfigSchema, sharedConfigSchema } from './schemas/configs.ts';
import { biomeSchema, spawnSchema, speciesSchema, zoneSchema } from './schemas/entries.ts';
import { itemSchema, shopSchema } from './schemas/goods.ts';
import { decodeText } from './text.ts';
import { complainTo, readLines, type Script } from './uri/syntax/lines.ts';
import { readTranslation, type Translation } from './uri/syntax/translations.ts';
import type { Work } from './work.ts';

interface Parts {
  species: Located<Species>;
  biomes: Located<Biome>;
  spawns: Located<SpawnEntry>;
  zones: Located<Zone>;
  items: Located<{ name: string }>;
  shops: Located<{ name: string; items: string[] }>;
  config: Settings;
  serverConfig: Settings;
  biomeMaps: Located<BiomeMap>;
  minLevel: Located<LevelMap>;
  maxLevel: Located<LevelMap>;
  scripts: Script;
  translations: Translation;
}

export type KindName = keyof Parts;

/** What files hold, each checked on its own. A kind is absent when there is no file of it. */
export type Parsed = { [Name in KindName]?: Parts[Name][] };

interface FileKind<Part> {
  /** The file's name, or a test of its path in lower case. */
  match: string | ((path: string) => boolean);
  parse(file: string, bytes: Buffer, report: Report): Part[] | Work<Part[]>;
}

function entries<Entry>(match: string, schema: Schema<Entry>, foreign?: ForeignKeys): FileKind<Located<Entry>> {
  return {
    match,
    parse(file, bytes, report): Located<Entry>[] {
      const source = decodeText(file, bytes, report);
      return source ? checkEntries(source, schema, report, foreign) : [];
    },
  };
}

function settings(match: string, schema: Schema<unknown>, otherName: string, other: object): FileKind<Settings> {
  const foreign: ForeignKeys = ([key]) => (Object.hasOwn(other, key) ? `It belongs in ${otherName}.` : undefined);
  return {
    match,
    parse(file, bytes, report): Settings[] {
      const source = decodeText(file, bytes, report);
      return source ? [checkSettings(source, schema, report, foreign)] : [];
    },
  };
}

function inFile<Value>(file: string, value: Value): Located<Value> {
  return { value, at: () => wholeFile(file), keyAt: () => wholeFile(file) };
}

function levelMap(match: string): FileKind<Located<LevelMap>> {
  return {
    match,
    parse(file, bytes, report): Located<LevelMap>[] {
      const image = decodeImage(file, bytes, report);
      return image ? [inFile(file, readLevels(file, image, report))] : [];
    },
  };
}

const biomeMaps: FileKind<Located<BiomeMap>> = {
  match: (path) => basename(dirname(path)) === 'biomes' && path.endsWith('.png') && basename(path) !== 'satellite.png',
  parse(file, bytes, report): Located<BiomeMap>[] {
    const image = decodeImage(file, bytes, report);
    const painted = image && readPaint(file, image, report);
    const biome = basename(file).slice(0, -'.png'.length).trim().normalize().toUpperCase();
    return image && painted ? [inFile(file, { biome, size: image.size, painted })] : [];
  },
};

const scripts: FileKind<Script> = {
  match: (path) => path.endsWith('.uri'),
  *parse(file, bytes, report): Work<Script[]> {
    const source = decodeText(file, bytes, report);
    if (source?.text.trim() === '') report.warning('empty-file', wholeFile(file), 'The file is empty. Was it saved?');
    return source ? [{ file, source, lines: yield* readLines(source.text, complainTo(report, source)) }] : [];
  },
};

const translations: FileKind<Translation> = {
  match: (path) => path.endsWith('.uriloc'),
  parse(file, bytes, report): Translation[] {
    const source = decodeText(file, bytes, report);
    const translation = source && readTranslation(file, source, report);
    return translation ? [translation] : [];
  },
};

/** PolyZone's own options, and the height that a copied position carries. */
export const POLYZONE_KEYS = new Set<unknown>(['z', 'debugPoly', 'debugGrid', 'gridDivisions']);

export const FILE_KINDS: { [Name in KindName]: FileKind<Parts[Name]> } = {
  species: entries('pokemon.json', speciesSchema, () => true),
  biomes: entries('biome.json', biomeSchema),
  spawns: entries('pokemon-spawn.json', spawnSchema),
  zones: entries('zones.json', zoneSchema, (path) => POLYZONE_KEYS.has(path.at(-1)) || undefined),
  items: entries('items.json', itemSchema),
  shops: entries('shops.json', shopSchema),
  config: settings('config.json', sharedConfigSchema, 'onlyserverconfig.json', parse(serverConfigSchema, {})),
  serverConfig: settings('onlyserverconfig.json', serverConfigSchema, 'config.json', parse(sharedConfigSchema, {})),
  minLevel: levelMap('minLevelMap.png'),
  maxLevel: levelMap('maxLevelMap.png'),
  biomeMaps,
  scripts,
  translations,
};

export const FILE_NAMES = Object.values(FILE_KINDS).flatMap(({ match }) => (typeof match === 'string' ? [match] : []));

export function kindOf(file: string): KindName | undefined {
  const path = resolve(file).toLowerCase();
  return (Object.keys(FILE_KINDS) as KindName[]).find((name) => {
    const { match } = FILE_KINDS[name];
    return typeof match === 'string' ? match.toLowerCase() === basename(path) : match(path);
  });
}
