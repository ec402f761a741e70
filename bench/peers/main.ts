// Prints the table. Name suites to run only those: `npm start -- neighbours churn`.
import 'reflect-metadata'; // OpenCore needs it before any of its chunks load.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { cpus } from 'node:os';
import { type Race, type Row, runRace } from './race.ts';
import { toTable } from './table.ts';

const SUITES: Record<string, () => Promise<{ races(): Race[] | Promise<Race[]> }>> = {
  neighbours: () => import('./neighbours.ts'),
  iteration: () => import('./iteration.ts'),
  churn: () => import('./churn.ts'),
  requests: () => import('./requests.ts'),
  loading: () => import('./loading.ts'),
};

async function runHere(suite: string): Promise<void> {
  const { races } = await SUITES[suite]();
  const rows: Row[] = [];
  for (const race of await races()) rows.push(...(await runRace(race)));
  // A peer may leave timers running.
  process.send?.(rows, () => process.exit());
}

/** Each suite has its own process, so that it inherits no heap and no compiled code from another. */
async function runApart(suite: string): Promise<Row[]> {
  const rows: Row[] = [];
  const child = fork(process.argv[1], [suite]).on('message', (found: Row[]) => rows.push(...found));
  const [code] = await once(child, 'close');
  if (code !== 0) process.exit(1);
  return rows;
}

async function main(names: readonly string[]): Promise<void> {
  const unknown = names.find((name) => !Object.hasOwn(SUITES, name));
  if (unknown !== undefined) {
    console.error(`There is no suite "${unknown}". Choose from ${Object.keys(SUITES).join(', ')}.`);
    process.exit(1);
  }
  const rows: Row[] = [];
  for (const suite of names.length > 0 ? names : Object.keys(SUITES)) {
    console.error(`Timing ${suite}...`);
    rows.push(...(await runApart(suite)));
  }
  console.log(`\n${toTable(rows)}\n`);
  console.log(
    `A ratio is our time over theirs. Node ${process.versions.node}, ${cpus().length} x ${cpus()[0]?.model}.`,
  );
}

await (process.send ? runHere(process.argv[2]) : main(process.argv.slice(2)));
