import { Command, Option } from 'commander';
import type { SpawnEntry } from '../loader/definitions.ts';
import { formatDiagnostic, loadContent } from '../loader/index.ts';
import { toDashed } from '../loader/schemas/common.ts';
import { suggest } from '../loader/wording.ts';
import { SHIPPED_CONTENT } from '../sim/paths.ts';
import type { Point } from '../systems/shared/geometry.ts';
import { answerAt, type Conditions } from './odds/at-point.ts';
import { answerFor } from './odds/of-species.ts';
import { assertContentFolder, pointOption, timeOption, weatherOption } from './options.ts';

interface Options extends Conditions {
  at?: Point;
  species?: string;
  json?: boolean;
}

function run(folder: string | undefined, options: Options): void {
  const { at, species, json } = options;
  if (!at && species === undefined) throw new Error('Say where with --at=X,Y, or which Pokémon with --species NAME.');
  // One file alone has no maps or zones, so it would exclude every species.
  if (folder !== undefined) assertContentFolder(folder);
  const { content, diagnostics } = loadContent({ paths: [folder ?? SHIPPED_CONTENT], components: [] });
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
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
