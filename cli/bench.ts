import { readFileSync, writeFileSync } from 'node:fs';
import { Command, Option } from 'commander';
import type { Result } from '../bench/figures.ts';
import { formatResults } from '../bench/report.ts';
import { runScenario } from '../bench/run-scenario.ts';
import { SCENARIOS } from '../bench/scenarios.ts';
import { messageOf } from '../ecs/log.ts';
import { Report } from '../loader/diagnostics.ts';
import { decodeText } from '../loader/text.ts';
import { addonOption } from './options.ts';
import { reportContentProblems } from './session-report.ts';

interface Options {
  scenario?: string;
  addon?: string[];
  compare?: string;
  chart: string;
  json?: boolean;
}

function readSavedRun(file: string): Result[] {
  try {
    // PowerShell's ">" writes UTF-16.
    const { scenarios } = JSON.parse(decodeText(file, readFileSync(file), new Report())?.text ?? '');
    formatResults(scenarios);
    return scenarios;
  } catch (error) {
    throw new Error(
      `${file} is not a saved run (${messageOf(error)}). Make one with: tallgrass bench --json > ${file}`,
    );
  }
}

async function run(content: string | undefined, options: Options): Promise<void> {
  const { scenario: only, addon: addons, compare, chart, json } = options;
  const saved = compare === undefined ? [] : readSavedRun(compare);
  const results: Result[] = [];
  for (const scenario of SCENARIOS.filter(({ name }) => name === (only ?? name))) {
    console.error(`Running ${scenario.name}…`);
    results.push(
      await runScenario(
        scenario,
        { content, addons },
        (session) => results.length === 0 && reportContentProblems(session),
      ),
    );
  }
  if (json && compare) console.error(formatResults(results, saved));
  console.log(json ? JSON.stringify({ scenarios: results }, null, 2) : formatResults(results, saved));
  // The chart library is large, and no other command needs it.
  const { drawChart } = await import('../bench/chart.ts');
  writeFileSync(chart, drawChart(results));
  console.error(`The chart is in ${chart}.`);
}

export function benchCommand(): Command {
  return new Command('bench')
    .description('time the server tick among moving bots, beside a conventional script')
    .argument('[dir]', 'a content folder (default: the shipped content)')
    .addOption(new Option('--scenario <name>', 'run only this one').choices(SCENARIOS.map(({ name }) => name)))
    .addOption(addonOption())
    .option('--compare <file>', 'show the change from a run that was saved with --json')
    .option('--chart <file>', 'where to write the chart', 'tallgrass-bench.svg')
    .option('--json', 'print JSON')
    .action(run);
}
