import type { WeatherName } from '../../../components/weathers.ts';
import type { Random } from '../../../ecs/index.ts';
import { ANY, type Content, type Range, type SpawnEntry } from '../../../loader/definitions.ts';

export interface SkyConditions {
  weather: WeatherName;
  isDay: boolean;
}

export interface Conditions extends SkyConditions {
  biomes: readonly string[];
  level: Range;
  surface: 'ground' | 'water' | 'unknown';
}

export function suitsSky({ climates, schedule }: SpawnEntry, { weather, isDay }: SkyConditions): boolean {
  return (climates.includes(ANY) || climates.includes(weather)) && (schedule === ANY || (schedule === 'D') === isDay);
}

/** The levels that an entry can have at a point; empty when `min` is above `max`. */
export function levelsOf(entry: SpawnEntry, level: Range): Range {
  return { min: Math.max(entry.minLevel, level.min), max: Math.min(entry.maxLevel, level.max) };
}

/** Chooses species: first a tier among those with an eligible entry, then an entry of that tier by weight. */
export class SpawnTable {
  private readonly byBiome = new Map<string, SpawnEntry[]>();
  private readonly waterBiomes: Set<string>;
  private readonly tierWeights: Map<string, number>;

  constructor({ spawns, biomes, serverConfig }: Pick<Content, 'spawns' | 'biomes' | 'serverConfig'>) {
    this.waterBiomes = new Set(biomes.filter(({ water }) => water).map(({ name }) => name));
    this.tierWeights = new Map(Object.entries(serverConfig.spawnChanceByTier));
    for (const entry of spawns.filter(({ weight, tier }) => weight > 0 && this.tierWeights.get(tier))) {
      for (const biome of entry.biomes) {
        const entries = this.byBiome.get(biome) ?? [];
        this.byBiome.set(biome, entries);
        entries.push(entry);
      }
    }
  }

  eligible(conditions: Conditions): SpawnEntry[] {
    const found = new Set<SpawnEntry>();
    for (const biome of this.biomesThatCount(conditions)) {
      for (const entry of this.byBiome.get(biome) ?? []) {
        const { min, max } = levelsOf(entry, conditions.level);
        if (min <= max && suitsSky(entry, conditions)) found.add(entry);
      }
    }
    return [...found];
  }

  draw(conditions: Conditions, random: Random): SpawnEntry | undefined {
    const entries = this.eligible(conditions);
    const tiers = [...new Set(entries.map(({ tier }) => tier))];
    const drawn = random.weighted(tiers, (tier) => this.tierWeights.get(tier) ?? 0);
    return random.weighted(entries, ({ tier, weight }) => (tier === drawn ? weight : 0));
  }

  private biomesThatCount({ biomes, surface }: Conditions): string[] {
    if (surface === 'water') return biomes.filter((biome) => this.waterBiomes.has(biome));
    return [ANY, ...biomes.filter((biome) => surface === 'unknown' || !this.waterBiomes.has(biome))];
  }
}
