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

/** A module's spawn rule, bound to one place and time. */
export interface Modifier {
  name: string;
  factorFor(entry: SpawnEntry): number;
}

const suitsWeather = ({ climates }: SpawnEntry, { weather }: SkyConditions): boolean =>
  climates.includes(ANY) || climates.includes(weather);
const suitsHour = ({ schedule }: SpawnEntry, { isDay }: SkyConditions): boolean =>
  schedule === ANY || (schedule === 'D') === isDay;

export function suitsSky(entry: SpawnEntry, sky: SkyConditions): boolean {
  return suitsWeather(entry, sky) && suitsHour(entry, sky);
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

  /** The eligible entries that `modifiers` leave a weight, each with its chance. The chances add up to 1. */
  chances(conditions: Conditions, modifiers: readonly Modifier[] = []): { entry: SpawnEntry; chance: number }[] {
    const weighed = this.eligible(conditions)
      .map((entry) => ({
        entry,
        weight: modifiers.reduce((weight, { factorFor }) => weight * factorFor(entry), entry.weight),
      }))
      .filter(({ weight }) => weight > 0);
    const weightByTier = new Map<string, number>();
    for (const { entry, weight } of weighed) weightByTier.set(entry.tier, (weightByTier.get(entry.tier) ?? 0) + weight);
    const tierWeight = (tier: string): number => this.tierWeights.get(tier) ?? 0;
    const allTiers = [...weightByTier.keys()].reduce((sum, tier) => sum + tierWeight(tier), 0);
    return weighed.map(({ entry, weight }) => ({
      entry,
      chance: (tierWeight(entry.tier) / allTiers) * (weight / (weightByTier.get(entry.tier) as number)),
    }));
  }

  draw(conditions: Conditions, modifiers: readonly Modifier[], random: Random): SpawnEntry | undefined {
    return random.weighted(this.chances(conditions, modifiers), ({ chance }) => chance)?.entry;
  }

  /** Every reason for which `eligible` leaves the entry out. */
  objectionsTo(entry: SpawnEntry, conditions: Conditions): string[] {
    const { biomes, level, weather, isDay, surface } = conditions;
    const { min, max } = levelsOf(entry, level);
    const counting = this.biomesThatCount(conditions);
    const here = `${biomes.join(', ') || 'no biome'}${surface === 'unknown' ? '' : `, on ${surface}`}`;
    const top = Number.isFinite(level.max) ? ` to ${level.max}` : ' up';
    const objections = [
      !entry.biomes.some((biome) => counting.includes(biome)) &&
        `biome: lives in ${entry.biomes.join(', ')}; here is ${here}`,
      min > max && `level: is ${entry.minLevel} to ${entry.maxLevel}; here is ${level.min}${top}`,
      !suitsWeather(entry, conditions) && `climate: needs ${entry.climates.join(', ')}; the weather is ${weather}`,
      !suitsHour(entry, conditions) && `schedule: comes out by ${isDay ? 'night' : 'day'}`,
      !this.tierWeights.get(entry.tier) && `tier: ${entry.tier} has no weight`,
    ];
    return objections.filter((objection) => objection !== false);
  }

  private biomesThatCount({ biomes, surface }: Conditions): string[] {
    if (surface === 'water') return biomes.filter((biome) => this.waterBiomes.has(biome));
    return [ANY, ...biomes.filter((biome) => surface === 'unknown' || !this.waterBiomes.has(biome))];
  }
}
