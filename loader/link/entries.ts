import type { Component } from '../../ecs/component.ts';
import { ANY, type SpawnEntry, type Species, type Zone } from '../definitions.ts';
import type { Report } from '../diagnostics.ts';
import { type Located, type Path, valueAt } from '../json/node.ts';
import type { Terms } from '../terms.ts';
import { nearest, show, suggest } from '../wording.ts';
import { linkComponents } from './components.ts';
import { inOrder, LEFT_OUT, withoutRepeats } from './rules.ts';

/** What entries may refer to. */
export interface Known {
  species: ReadonlyMap<string, Species>;
  biomes: readonly string[];
  tiers: readonly string[];
  components: readonly Component[];
  /** The definitions that JSON files make. */
  listed?: readonly { kind: string; id: string }[];
}

export function describeUnknownBiome(name: string, biomes: readonly string[]): string {
  return `The biome ${show(name)} is not in biome.json.${suggest(name, biomes)}`;
}

function knowsBiomes(entry: Located<unknown>, path: Path, biomes: readonly string[], report: Report): boolean {
  const names = (valueAt(entry.value, path) ?? []) as string[];
  for (const [index, name] of names.entries()) {
    if (biomes.includes(name)) continue;
    report.error('unknown-biome', entry.at(...path, index), `${describeUnknownBiome(name, biomes)} ${LEFT_OUT}`);
  }
  return names.every((name) => biomes.includes(name));
}

function findSpecies(entry: Located<SpawnEntry>, known: Known, report: Report): Species | undefined {
  const { id, name } = entry.value;
  const species = known.species.get(name);
  if (!species) {
    const hint = suggest(name, [...known.species.keys()]);
    report.error(
      'unknown-species',
      entry.at('name'),
      `The species ${show(name)} is not in pokemon.json.${hint} ${LEFT_OUT}`,
    );
  } else if (species.id !== id) {
    const message = `The id is ${id}, but ${name} is ${species.id} in pokemon.json. The name decides; correct the id.`;
    report.warning('species-id-mismatch', entry.at('id'), message);
  }
  return species;
}

function knowsTier(entry: Located<SpawnEntry>, tiers: readonly string[], report: Report): boolean {
  const { tier } = entry.value;
  if (tiers.includes(tier)) return true;
  const message = `The tier ${show(tier)} is not in spawnChanceByTier.${suggest(tier, tiers)} ${LEFT_OUT}`;
  report.error('unknown-tier', entry.at('tier'), message);
  return false;
}

export function linkSpawns(entries: readonly Located<SpawnEntry>[], known: Known, report: Report): SpawnEntry[] {
  const firsts = new Set(withoutRepeats(entries, ['name', 'id'], report));
  return entries.flatMap((entry) => {
    const species = findSpecies(entry, known, report);
    const { fitting, sound } = linkComponents(entry, ['components'], known.components, report);
    const checks = [
      firsts.has(entry),
      sound,
      knowsTier(entry, known.tiers, report),
      knowsBiomes(entry, ['biomes'], [...known.biomes, ANY], report),
      inOrder(entry, ['minLevel'], ['maxLevel'], report),
      inOrder(entry, ['group', 'min'], ['group', 'max'], report),
    ];
    return species && checks.every(Boolean) ? [{ ...entry.value, id: species.id, components: fitting }] : [];
  });
}

function hasArea(zone: Located<Zone>, report: Report): boolean {
  const [origin, ...others] = zone.value.points;
  const rays = others.map(({ x, y }) => ({ x: x - origin.x, y: y - origin.y })).filter(({ x, y }) => x || y);
  if (rays.some(({ x, y }) => x * rays[0].y !== y * rays[0].x)) return true;
  report.error('zone-without-area', zone.at('points'), `The points lie on one line and enclose nothing. ${LEFT_OUT}`);
  return false;
}

const BUILT_IN_UTILITIES = ['biome', 'level', 'noSpawn'];

/** Checks the utilities that modules bring. One that is unknown or unsound is dropped, and its zone stays. */
function linkUtilities(zone: Located<Zone>, offered: NonNullable<Terms['zoneUtilities']>, report: Report): Zone {
  const kept = Object.entries(zone.value.utilities).flatMap(([name, given]): [string, unknown][] => {
    if (BUILT_IN_UTILITIES.includes(name)) return [[name, given]];
    const result = offered.find((utility) => utility.name === name)?.schema['~standard'].validate(given);
    if (!result) {
      const guess = nearest(name, [...BUILT_IN_UTILITIES, ...offered.map((utility) => utility.name)]);
      const hint = guess ? `Did you mean "${guess}"?` : 'Remove it, unless an addon brings it.';
      report.warning(
        'unknown-key',
        zone.keyAt('utilities', name),
        `The key ${show(`utilities.${name}`)} has no effect here. ${hint}`,
      );
      return [];
    }
    if (!('then' in result) && !result.issues) return [[name, result.value]];
    const problem = 'then' in result ? 'Its schema is asynchronous' : result.issues[0].message;
    report.error(
      'invalid-value',
      zone.at('utilities', name),
      `utilities.${name}: ${problem}. The utility is left out.`,
    );
    return [];
  });
  return { ...zone.value, utilities: Object.fromEntries(kept) };
}

export function linkZones(
  zones: readonly Located<Zone>[],
  known: Known,
  utilities: NonNullable<Terms['zoneUtilities']>,
  report: Report,
): Zone[] {
  const firsts = new Set(withoutRepeats(zones, ['name'], report));
  const isSound = (zone: Located<Zone>): boolean =>
    [
      firsts.has(zone),
      hasArea(zone, report),
      knowsBiomes(zone, ['utilities', 'biome'], known.biomes, report),
      inOrder(zone, ['options', 'minZ'], ['options', 'maxZ'], report),
      inOrder(zone, ['utilities', 'level', 'min'], ['utilities', 'level', 'max'], report),
    ].every(Boolean);
  return zones.filter(isSound).map((zone) => linkUtilities(zone, utilities, report));
}
