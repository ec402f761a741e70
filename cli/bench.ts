import { Command } from 'commander';
import { type Measurement, measure } from '../bench/measure.ts';
import { startSession } from '../sim/session.ts';
import { reportContentProblems, reportFailures } from './session-report.ts';

const PLAYERS = 2048;

function toText({ players, wild, tickMs, systems }: Measurement): string {
  const row = (name: string, ...times: number[]): string =>
    name.padEnd(28) + times.map((ms) => ms.toFixed(3).padStart(10)).join('');
  const inSystems = systems.reduce((sum, { meanMs }) => sum + meanMs, 0);
  return [
    `${players} players and ${wild} wild Pokémon. Milliseconds per tick:`,
    '',
    `${'System'.padEnd(28)}${'mean'.padStart(10)}${'max'.padStart(10)}`,
    ...systems.map(({ name, meanMs, maxMs }) => row(name, meanMs, maxMs)),
    row('(in systems, natives too)', inSystems),
    '',
    `The resource, event handlers included: mean ${tickMs.mean.toFixed(3)}, p99 ${tickMs.p99.toFixed(3)}, ` +
      `max ${tickMs.max.toFixed(3)}.`,
  ].join('\n');
}

export function benchCommand(): Command {
  return new Command('bench')
    .description('time the server tick with a full server of bots, by system')
    .argument('[dir]', 'a content folder (default: the shipped content)')
    .action(async (content: string | undefined) => {
      const session = await startSession({ content });
      reportContentProblems(session);
      console.log(toText(await measure(session, PLAYERS)));
      reportFailures(session);
      session.close();
    });
}
