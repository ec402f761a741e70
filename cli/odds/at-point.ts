import { formatTime, isDaytime } from '../../components/sky.ts';
import type { WeatherName } from '../../components/weathers.ts';
import type { Content } from '../../loader/definitions.ts';
import { Atlas } from '../../systems/server/places/atlas.ts';
import {
  computeOdds,
  formatChance,
  formatRange,
  likelySurface,
  type Odds,
} from '../../systems/server/spawning/odds.ts';
import { SpawnTable } from '../../systems/server/spawning/spawn-table.ts';
import type { Point } from '../../systems/shared/geometry.ts';
import { type Answer, table } from './answer.ts';

export interface Conditions {
  weather?: WeatherName;
  time?: number;
  surface?: 'ground' | 'water' | 'unknown';
}

/** What can spawn at a point. With `only`, that species alone is shown. */
export function answerAt(content: Content, at: Point, options: Conditions, only?: string): Answer {
  const { weather = content.config.weather.defaultWeather, time = content.config.weather.defaultTime } = options;
  const site = new Atlas(content).siteAt(at.x, at.y);
  const { surface = likelySurface(content, site) } = options;
  const all = computeOdds(content, new SpawnTable(content), {
    ...site,
    surface,
    weather,
    isDay: isDaytime(content.config.weather, time),
  });
  const isWanted = ({ name }: { name: string }): boolean => name === (only ?? name);
  const odds: Odds = { ...all, eligible: all.eligible.filter(isWanted), excluded: all.excluded.filter(isWanted) };
  const eligible = odds.eligible.map(({ name, tier, chance, minLevel: min, maxLevel: max }) => [
    name,
    formatChance(chance),
    `tier ${tier}`,
    `level ${formatRange({ min, max })}`,
  ]);
  const lines = [
    `At ${at.x}, ${at.y} (${surface}), ${weather}, ${formatTime(time)}: ${odds.biomes.join(', ') || 'no biome'}, levels ${formatRange(odds.level)}.`,
    ...['', `Eligible: ${eligible.length}`, ...table(eligible)],
    ...[
      '',
      `Excluded: ${odds.excluded.length}`,
      ...table(odds.excluded.map(({ name, reasons }) => [name, reasons.join('; ')])),
    ],
  ];
  return { data: odds, lines };
}
