import { formatTime } from '../../components/sky.ts';
import { ANY, type Content, type SpawnEntry } from '../../loader/definitions.ts';
import { findHabitats, homesOf } from '../../systems/server/spawning/habitats.ts';
import { formatRange } from '../../systems/server/spawning/odds.ts';
import { SpawnTable } from '../../systems/server/spawning/spawn-table.ts';
import type { Point } from '../../systems/shared/geometry.ts';
import { type Answer, table } from './answer.ts';

/** All the ground with the same biomes and zone. */
interface Haunt {
  biomes: string[];
  zone?: string;
  minLevel: number;
  maxLevel: number;
  squareKilometres: number;
  /** A point in its largest part. */
  example: Point;
}

/** Largest first. */
function hauntsOf(content: Content, entry: SpawnEntry): Haunt[] {
  const homes = homesOf(entry, findHabitats(content), new SpawnTable(content));
  const haunts = new Map<string, Haunt>();
  for (const { habitat, levels } of homes.sort((a, b) => b.habitat.squareMetres - a.habitat.squareMetres)) {
    const { biomes, zones, squareMetres, example } = habitat;
    const key = `${biomes} ${zones[0]}`;
    const haunt = haunts.get(key) ?? {
      biomes,
      zone: zones[0],
      minLevel: levels.min,
      maxLevel: levels.max,
      squareKilometres: 0,
      example: { x: Math.round(example.x), y: Math.round(example.y) },
    };
    haunt.minLevel = Math.min(haunt.minLevel, levels.min);
    haunt.maxLevel = Math.max(haunt.maxLevel, levels.max);
    haunt.squareKilometres += squareMetres / 1e6;
    haunts.set(key, haunt);
  }
  return [...haunts.values()].sort((a, b) => b.squareKilometres - a.squareKilometres);
}

/** Where and when a species appears. */
export function answerFor(content: Content, entry: SpawnEntry): Answer {
  const { name, tier, climates, schedule } = entry;
  const places = hauntsOf(content, entry);
  const { dayStart, dayEnd, weatherSet, defaultWeather } = content.config.weather;
  const hours = {
    X: 'at any hour',
    D: `from ${formatTime(dayStart)} to ${formatTime(dayEnd)}`,
    N: `from ${formatTime(dayEnd)} to ${formatTime(dayStart)}`,
  };
  const isReached = climates.some(
    (climate) => climate === ANY || climate === defaultWeather || weatherSet.includes(climate),
  );
  const rows = places.map(({ biomes, zone, minLevel: min, maxLevel: max, squareKilometres: area, example }) => [
    `${biomes.join(' + ') || 'no biome'}${zone ? ` in ${zone}` : ''}`,
    `level ${formatRange({ min, max })}`,
    area >= 0.01 ? `${area.toFixed(2)} km²` : 'small',
    `try --at=${example.x},${example.y}`,
  ]);
  const lines = [
    `${name} (tier ${tier}) appears ${hours[schedule]}, in ${climates.includes(ANY) ? 'any weather' : climates.join(' or ')}.`,
    ...(isReached ? [] : ["None of those weathers is in the config's weatherSet."]),
    ...(places.length > 0 ? ['', ...table(rows)] : ['It can spawn nowhere. "tallgrass check" says why.']),
  ];
  return { data: { name, tier, climates, schedule, places }, lines };
}
