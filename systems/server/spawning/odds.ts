import type { Content, Range } from '../../../loader/definitions.ts';
import type { Site } from '../places/atlas.ts';
import { type Conditions, levelsOf, type Modifier, type SpawnTable } from './spawn-table.ts';

/** What would be drawn if a spawn were made at a point. Whether one is made is up to the limits. */
export interface Odds {
  biomes: readonly string[];
  level: Range;
  /** Likeliest first. The chances add up to 1. */
  eligible: { name: string; tier: string; chance: number; minLevel: number; maxLevel: number }[];
  /** Each reason starts with a word and a colon: `zone`, `biome`, `level`, `climate`, `schedule`, `tier` or `rule`. */
  excluded: { name: string; reasons: string[] }[];
}

/** What a client would most likely find there, for when none is asked. */
export function likelySurface({ biomes }: Pick<Content, 'biomes'>, site: Pick<Site, 'biomes'>): 'ground' | 'water' {
  return biomes.some(({ name, water }) => water && site.biomes.includes(name)) ? 'water' : 'ground';
}

export function computeOdds(
  content: Pick<Content, 'spawns' | 'serverConfig'>,
  table: SpawnTable,
  conditions: Conditions & Pick<Site, 'noSpawn'>,
  modifiers: readonly Modifier[] = [],
): Odds {
  const { biomes, level, noSpawn } = conditions;
  const chances = noSpawn
    ? []
    : table.chances(conditions, modifiers).sort((a, b) => b.chance - a.chance || a.entry.id - b.entry.id);
  const included = new Set(chances.map(({ entry }) => entry));
  const highest = content.spawns.reduce(
    (most, { maxLevel }) => Math.max(most, maxLevel),
    content.serverConfig.maxGlobalLevel,
  );
  return {
    biomes,
    level: { min: level.min, max: Number.isFinite(level.max) ? level.max : highest },
    eligible: chances.map(({ entry, chance }) => {
      const { min, max } = levelsOf(entry, level);
      return { name: entry.name, tier: entry.tier, chance, minLevel: min, maxLevel: max };
    }),
    excluded: content.spawns
      .filter((entry) => !included.has(entry))
      .map((entry) => {
        const reasons = table.objectionsTo(entry, conditions);
        const rules =
          reasons.length > 0
            ? []
            : modifiers
                .filter(({ factorFor }) => factorFor(entry) === 0)
                .map(({ name }) => `rule: "${name}" excludes it`);
        return {
          name: entry.name,
          reasons: [...(noSpawn ? ['zone: nothing spawns in a noSpawn zone'] : []), ...reasons, ...rules],
        };
      }),
  };
}

export function formatChance(chance: number): string {
  return `${(100 * chance).toFixed(chance < 0.001 ? 3 : 1)}%`;
}

export function formatRange({ min, max }: Range): string {
  return min === max ? String(min) : Number.isFinite(max) ? `${min}–${max}` : `${min} and up`;
}
