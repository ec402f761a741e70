import { parse } from 'valibot';
import shippedBiomes from '../../content/biome.json' with { type: 'json' };
import shippedSpecies from '../../content/pokemon.json' with { type: 'json' };
import type { BiomeMap, Content, LevelMap } from '../definitions.ts';
import type { Report } from '../diagnostics.ts';
import type { Located } from '../json/node.ts';
import type { Parsed } from '../kinds.ts';
import type { Schema } from '../schemas/common.ts';
import { biomeSchema, speciesSchema } from '../schemas/entries.ts';
import { keepWithin } from '../size.ts';
import type { Terms } from '../terms.ts';
import { linkScripts } from '../uri/link/link.ts';
import type { Work } from '../work.ts';
import { linkServerConfig, linkSharedConfig } from './configs.ts';
import { describeUnknownBiome, type Known, linkSpawns, linkZones } from './entries.ts';
import { asDefinitions, checkShops, mergeDefinitions } from './goods.ts';
import { withoutRepeats } from './rules.ts';

function linkCatalogue<Entry extends { id: number; name: string }>(
  entries: Located<Entry>[] | undefined,
  schema: Schema<Entry>,
  shipped: unknown[],
  report: Report,
): Entry[] {
  if (!entries) return shipped.map((entry) => parse(schema, entry));
  return withoutRepeats(entries, ['name', 'id'], report).map(({ value }) => value);
}

function linkBiomeMaps(maps: Located<BiomeMap>[], biomes: readonly string[], report: Report): BiomeMap[] {
  const named = maps.filter(({ value: { biome }, at }) => {
    if (biomes.includes(biome)) return true;
    report.warning('unknown-biome', at(), `${describeUnknownBiome(biome, biomes)} The map is left out.`);
    return false;
  });
  // By name, since the letter case of a file's name moves it within its folder.
  return named.map(({ value }) => value).sort((a, b) => Number(a.biome > b.biome) - Number(a.biome < b.biome));
}

function linkLevelMap([first, ...others]: Located<LevelMap>[], report: Report): LevelMap | undefined {
  for (const other of others) {
    report.error(
      'duplicate-entry',
      other.at(),
      `This level map is repeated from ${first.at().file}. This one is left out.`,
    );
  }
  return first?.value;
}

/** Merges what the files hold and checks what they say of each other. It leaves `parsed` as it is. */
export function* link(
  parsed: Parsed,
  { components, vocabulary, zoneUtilities = [] }: Terms,
  report: Report,
): Work<Content> {
  const species = linkCatalogue(parsed.species, speciesSchema, shippedSpecies, report);
  const biomes = linkCatalogue(parsed.biomes, biomeSchema, shippedBiomes, report);
  const serverConfig = linkServerConfig(parsed.serverConfig ?? [], report);
  const known: Known = {
    species: new Map(species.map((each) => [each.name, each])),
    biomes: biomes.map(({ name }) => name),
    tiers: Object.keys(serverConfig.spawnChanceByTier),
    components,
  };
  const { items = [], shops = [], scripts = [], translations = [] } = parsed;
  const listed = [...asDefinitions('ITEM', items, report), ...asDefinitions('SHOP', shops, report)];
  const scripted = vocabulary
    ? yield* linkScripts(scripts, translations, vocabulary, { ...known, listed }, report)
    : [];
  const merged = mergeDefinitions(listed, scripted, report);
  const definitions = keepWithin('definitions', merged, ({ file, line }) => ({ file, line, column: 1 }), report);
  const zones = keepWithin('zones', parsed.zones ?? [], (zone) => zone.at(), report);
  checkShops(shops, definitions, report);
  return {
    species,
    spawns: linkSpawns(parsed.spawns ?? [], known, report),
    biomes,
    zones: linkZones(zones, known, zoneUtilities, report),
    maps: {
      biomes: linkBiomeMaps(parsed.biomeMaps ?? [], known.biomes, report),
      minLevel: linkLevelMap(parsed.minLevel ?? [], report),
      maxLevel: linkLevelMap(parsed.maxLevel ?? [], report),
    },
    config: linkSharedConfig(parsed.config ?? [], components, report),
    serverConfig,
    definitions,
  };
}
