import { ANY, type SpawnEntry } from '../../../loader/definitions.ts';
import { type Diagnostic, Report } from '../../../loader/diagnostics.ts';
import type { LoadResult } from '../../../loader/load.ts';
import { findHabitats, type Habitat, homesOf } from './habitats.ts';
import { formatRange } from './odds.ts';
import { SpawnTable } from './spawn-table.ts';

function explainAbsence(entry: SpawnEntry, habitats: readonly Habitat[], tierWeight: number): string {
  if (!tierWeight) return `Its tier, ${entry.tier}, has no weight in spawnChanceByTier.`;
  const places = habitats.filter(({ biomes }) => entry.biomes.some((biome) => biome === ANY || biomes.includes(biome)));
  if (places.length === 0)
    return `No map or zone has ${entry.biomes.join(' or ')}. Paint one, or give it another biome.`;
  const open = places.filter(({ noSpawn }) => !noSpawn);
  if (open.length === 0) return 'Its biomes lie only in noSpawn zones.';
  const reach = open
    .map(({ level }) => level)
    .reduce((a, b) => ({ min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) }));
  const own = formatRange({ min: entry.minLevel, max: entry.maxLevel });
  return `No place in its biomes allows levels ${own}; they range over ${formatRange(reach)}. Change its levels or the level maps.`;
}

/** Warnings that take a survey of the whole map: species with no place, and biomes with no place or no species. */
export function auditSpawns({ content, parsed }: LoadResult): Diagnostic[] {
  const report = new Report();
  if (content.spawns.length === 0) return [];
  const habitats = findHabitats(content);
  const table = new SpawnTable(content);
  for (const entry of content.spawns) {
    const place = parsed.spawns?.find(({ value }) => value.name === entry.name)?.at('name');
    if (!place || homesOf(entry, habitats, table).length > 0) continue;
    const why = explainAbsence(entry, habitats, content.serverConfig.spawnChanceByTier[entry.tier]);
    report.warning('spawns-nowhere', place, `${entry.name} can spawn nowhere. ${why}`);
  }
  for (const { name, water } of content.biomes) {
    // Nobody wrote the default biomes, so an unused one is no mistake.
    const declared = parsed.biomes?.find(({ value }) => value.name === name)?.at('name');
    const painted =
      parsed.biomeMaps?.find(({ value }) => value.biome === name)?.at() ??
      parsed.zones?.find(({ value }) => value.utilities.biome?.includes(name))?.at('utilities', 'biome');
    if (declared && !habitats.some(({ biomes }) => biomes.includes(name))) {
      report.warning(
        'biome-unpainted',
        declared,
        `${name} lies nowhere. Paint maps/biomes/${name}.png, or name it in a zone.`,
      );
    }
    const place = declared ?? painted;
    if (place && !content.spawns.some(({ biomes }) => biomes.includes(name) || (!water && biomes.includes(ANY)))) {
      report.warning(
        'biome-empty',
        place,
        `Nothing lives in ${name}. Add it to the biomes of an entry in pokemon-spawn.json.`,
      );
    }
  }
  return report.diagnostics;
}
