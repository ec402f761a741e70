import { Bench } from 'tinybench';

const QUICK = { checkedRuns: 3, warmUpMs: 150, rounds: 21 };
const SLOW = { checkedRuns: 1, warmUpMs: 0, rounds: 5 };
const TURN_MS = 20;

export interface Contender {
  name: string;
  /** Runs before each `run`, off the clock. */
  prepare?(): void | Promise<void>;
  /** If it is asynchronous it must be declared `async`. */
  run(): unknown;
  /** A figure for the work done so far, on which all contenders must agree. */
  outcome(): number;
}

export interface Race {
  work: string;
  ours: Contender;
  rivals: Contender[];
  /** The highest ratio that meets the project's target. */
  target?: number;
  /** For work that takes most of a second, and so is repeated less. */
  isSlow?: boolean;
}

export interface Row {
  work: string;
  rival: string;
  oursMs: number;
  rivalMs: number;
  ratio: number;
  /** The quartiles of the rounds' ratios. */
  spread: [number, number];
  target?: number;
}

function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * share)];
}

async function crossCheck(work: string, contenders: readonly Contender[], runs: number): Promise<void> {
  for (const contender of contenders) {
    for (let run = 0; run < runs; run++) {
      await contender.prepare?.();
      await contender.run();
    }
  }
  const outcomes = contenders.map((contender) => contender.outcome());
  if (outcomes.every((outcome) => outcome === outcomes[0])) return;
  const found = contenders.map(({ name }, index) => `${name} ${outcomes[index]}`).join(', ');
  throw new Error(`"${work}": the contenders did different work (${found}), so their times would mislead.`);
}

/** The median time of one run, over a turn of at least `ms`. */
async function takeTurn({ name, prepare, run }: Contender, ms: number): Promise<number> {
  const bench = new Bench({ time: ms, iterations: 1, warmup: false, throws: true });
  // Said outright, or tinybench would find out by calling `run` without `prepare`.
  bench.add(name, run, { beforeEach: prepare, async: run.constructor.name === 'AsyncFunction' });
  const [{ result }] = await bench.run();
  if (result.state !== 'completed') throw new Error(`${name} did not finish: it is ${result.state}.`);
  return result.latency.p50;
}

/** Contenders take short turns, in rotating order, so that a busy spell of the machine hits all alike. */
export async function runRace({ work, ours, rivals, target, isSlow }: Race): Promise<Row[]> {
  const { checkedRuns, warmUpMs, rounds } = isSlow ? SLOW : QUICK;
  const contenders = [ours, ...rivals];
  await crossCheck(work, contenders, checkedRuns);
  if (warmUpMs > 0) for (const contender of contenders) await takeTurn(contender, warmUpMs);
  const times = contenders.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      const index = (round + turn) % contenders.length;
      times[index].push(await takeTurn(contenders[index], TURN_MS));
    }
  }
  const [ourTimes, ...rivalTimes] = times;
  return rivals.map(({ name }, index) => {
    const ratios = rivalTimes[index].map((ms, round) => ourTimes[round] / ms);
    return {
      work,
      rival: name,
      oursMs: quantile(ourTimes, 0.5),
      rivalMs: quantile(rivalTimes[index], 0.5),
      ratio: quantile(ratios, 0.5),
      spread: [quantile(ratios, 0.25), quantile(ratios, 0.75)],
      target,
    };
  });
}
