import { Command, Option } from 'commander';
import { formatTime, isDaytime } from '../components/sky.ts';
import type { WeatherName } from '../components/weathers.ts';
import { ANY, type Content, type SpawnEntry } from '../loader/definitions.ts';
import { formatDiagnostic, loadContent } from '../loader/index.ts';
import { toDashed } from '../loader/schemas/common.ts';
import { suggest } from '../loader/wording.ts';
import { SHIPPED_CONTENT } from '../sim/paths.ts';
import { Atlas } from '../systems/server/places/atlas.ts';
import { findHabitats, homesOf } from '../systems/server/spawning/habitats.ts';
import { computeOdds, formatChance, formatRange, likelySurface, type Odds } from '../systems/server/spawning/odds.ts';
import { SpawnTable } from '../systems/server/spawning/spawn-table.ts';
import type { Point } from '../systems/shared/geometry.ts';
import { pointOption, timeOption, weatherOption } from './options.ts';

interface Options {
  at?: Point;
  weather?: WeatherName;
  time?: number;
  surface?: 'ground' | 'water' | 'unknown';
  species?: string;
  json?: boolean;
}

interface Answer {
  data: unknown;
  lines: string[];
}

function table(rows: string[][]): string[] {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column].length))) ?? [];
  return rows.map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column])).join('  ')}`.trimEnd());
}

function answerAt(content: Content, at: Point, options: Options, only?: string): Answer {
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

function answerFor(content: Content, entry: SpawnEntry): Answer {
  const { name, tier, climates, schedule } = entry;
  const groups = new Map<
    string,
    {
      biomes: string[];
      zone?: string;
      minLevel: number;
      maxLevel: number;
      squareKilometres: number;
      example: Point;
      largest: number;
    }
  >();
  for (const { habitat, levels } of homesOf(entry, findHabitats(content), new SpawnTable(content))) {
    const {
      biomes,
      zones: [zone],
      squareMetres,
    } = habitat;
    const example = { x: Math.round(habitat.example.x), y: Math.round(habitat.example.y) };
    const group = groups.get(`${biomes} ${zone}`) ?? {
      biomes,
      zone,
      minLevel: levels.min,
      maxLevel: levels.max,
      squareKilometres: 0,
      example,
      largest: 0,
    };
    groups.set(`${biomes} ${zone}`, {
      ...group,
      ...{ minLevel: Math.min(group.minLevel, levels.min), maxLevel: Math.max(group.maxLevel, levels.max) },
      ...(squareMetres > group.largest && { example, largest: squareMetres }),
      squareKilometres: group.squareKilometres + squareMetres / 1e6,
    });
  }
  const places = [...groups.values()]
    .map(({ largest, ...place }) => place)
    .sort((a, b) => b.squareKilometres - a.squareKilometres);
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

function run(folder: string | undefined, options: Options): void {
  const { at, species, json } = options;
  if (!at && species === undefined) throw new Error('Say where with --at=X,Y, or which Pokémon with --species NAME.');
  const { content, diagnostics } = loadContent({ paths: [folder ?? SHIPPED_CONTENT], components: [] });
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const missing = errors.find(({ code }) => code === 'missing-path');
  if (missing) throw new Error(`${missing.file}: ${missing.message}`);
  for (const error of errors) console.error(`${formatDiagnostic(error)}\n`);
  const entry = content.spawns.find(({ name }) => name === toDashed(species ?? ''));
  if (species !== undefined && !entry) {
    throw new Error(
      `pokemon-spawn.json has no entry for "${species}".${suggest(
        toDashed(species),
        content.spawns.map(({ name }) => name),
      )}`,
    );
  }
  const { data, lines } = at ? answerAt(content, at, options, entry?.name) : answerFor(content, entry as SpawnEntry);
  console.log(json ? JSON.stringify(data, null, 2) : lines.join('\n'));
}

export function oddsCommand(): Command {
  return new Command('odds')
    .description('show what can spawn at a point and why the rest cannot, or where one species can')
    .argument('[dir]', 'a content folder (default: the shipped content)')
    .option('--at <x,y>', 'the point', pointOption)
    .option('--weather <name>', "default: the config's defaultWeather", weatherOption)
    .option('--time <hh:mm>', "default: the config's defaultTime", timeOption)
    .addOption(
      new Option('--surface <kind>', 'default: water where a water biome lies').choices(['ground', 'water', 'unknown']),
    )
    .option('--species <name>', 'say where and when it appears; with --at, show it alone')
    .option('--json', 'print JSON')
    .action(run);
}
