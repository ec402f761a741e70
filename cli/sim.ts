import { once } from 'node:events';
import { Command } from 'commander';
import { Census } from '../sim/census.ts';
import { withoutColours } from '../sim/console-text.ts';
import type { LogLine } from '../sim/host/index.ts';
import { startSession } from '../sim/session.ts';
import { type Simulation, simulate } from '../sim/simulate.ts';
import { addonOption, numberOption, pointOption, seedOption, timeOption, weatherOption } from './options.ts';
import { createProgress } from './progress.ts';
import { reportContentProblems, reportFailures } from './session-report.ts';

interface Options extends Simulation {
  seed: number;
  addon?: string[];
  json?: boolean;
}

function printLine({ time, text }: LogLine): void {
  console.error(`${(time / 1000).toFixed(2).padStart(8)} s  ${withoutColours(text)}`);
}

async function run(content: string | undefined, { seed, addon: addons, json, ...simulation }: Options): Promise<void> {
  // An addon speaks through the server's console, which then also tells of bad content and of failures.
  const session = await startSession({ content, addons, seed, onLog: addons && printLine });
  if (!addons) reportContentProblems(session);
  const census = new Census();
  const showProgress = addons ? undefined : createProgress('Simulating');
  for await (const { events, progress } of simulate(session, simulation)) {
    showProgress?.(progress);
    for (const event of events) census.count(event);
    const lines = json ? events.map((event) => `${JSON.stringify(event)}\n`).join('') : '';
    if (lines && !process.stdout.write(lines)) await once(process.stdout, 'drain');
  }
  if (!json) console.log(census.summarise(session.content.serverConfig.spawnWildGlobalMaxCount));
  if (!addons) reportFailures(session);
  else if (session.failures().length > 0) process.exitCode = 1;
  session.close();
}

export function simCommand(): Command {
  return new Command('sim')
    .description('run the built resource with bots, as fast as it can, and report what spawned')
    .argument('[dir]', 'a content folder (default: the shipped content)')
    .option('--players <n>', 'how many bots', numberOption(0, 2048, { isWhole: true }), 16)
    .option('--minutes <m>', 'how long, in virtual minutes', numberOption(0, 100_000), 10)
    .option('--seed <s>', 'the same seed gives the same run', seedOption, 1)
    .option('--at <x,y>', 'start every bot here', pointOption)
    .option('--speed <m/s>', 'the speed of every bot; 0 keeps them still', numberOption(0, 1000))
    .option('--weather <name>', 'hold the weather', weatherOption)
    .option('--time <hh:mm>', 'hold the clock', timeOption)
    .addOption(addonOption())
    .option('--json', 'print one JSON line per spawn and despawn')
    .action(run);
}
