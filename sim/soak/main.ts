import { Command, InvalidArgumentError } from 'commander';
import { Turnover } from '../bots/turnover.ts';
import { RESOURCE, startSession } from '../session.ts';
import { findGrowth, toKib } from './verdict.ts';
import { type Weight, weighResource } from './weigh.ts';

interface Options {
  players: number;
  readings: number;
  every: number;
  stay: number;
  seed: number;
  addon?: string[];
}

const COUNTED = ['pokemonSpawned', 'interactionEnded', 'encounterEnded', 'questChanged'];
const COLUMNS = ['hours', 'heap', 'buffers', 'tables', 'entities', 'joins', 'saved keys'];

function positive(text: string): number {
  if (!(Number(text) > 0 && Number.isFinite(Number(text)))) throw new InvalidArgumentError('Give a number above 0.');
  return Number(text);
}

const printRow = (cells: unknown[]): void => console.log(cells.map((cell) => String(cell).padStart(12)).join(''));

async function soak({ players, readings, every, stay, seed, addon }: Options): Promise<void> {
  const session = await startSession({ seed, addons: addon });
  const { host } = session;
  const counts = new Map(COUNTED.map((name) => [name, 0]));
  for (const name of COUNTED) host.on(`${RESOURCE}:${name}`, () => counts.set(name, (counts.get(name) ?? 0) + 1));
  const turnover = new Turnover(session, players, stay * 60, seed);
  const weights: Weight[] = [];
  printRow(COLUMNS);
  while (weights.length < readings) {
    for (let second = 0; second < every * 60; second++) await turnover.step();
    host.meter.reset();
    const weight = await weighResource();
    weights.push(weight);
    const { entities } = host.callExport<{ entities: number }>(RESOURCE, 'getStats');
    const hours = (host.now / 3_600_000).toFixed(2);
    printRow([
      hours,
      toKib(weight.bytes),
      toKib(weight.bufferBytes),
      weight.tables.size,
      entities,
      turnover.joins,
      host.kvp.size,
    ]);
  }
  console.log([...counts].map(([name, count]) => `${name}: ${count}`).join(', '));
  const faults = [...findGrowth(weights), ...new Set(session.failures())];
  session.close();
  console.log(faults.length > 0 ? faults.join('\n') : 'The heap is flat, every table is bounded, and nothing failed.');
  process.exitCode = faults.length > 0 ? 1 : 0;
}

await new Command('soak')
  .description('run the built server among players who come and go, and fail if its memory grows')
  .option('--players <count>', 'players online', positive, 200)
  .option('--readings <count>', 'how many times to weigh the heap', positive, 24)
  .option('--every <minutes>', 'virtual time before each reading', positive, 60)
  .option('--stay <minutes>', 'how long a player stays on average', positive, 20)
  .option('--seed <number>', 'the seed of the world and the players', positive, 1)
  .option('--addon <folders...>', 'built addons to run too')
  .action(soak)
  .parseAsync();
