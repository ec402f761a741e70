/** Wall-clock time that a system has taken since the timings were last reset. */
export interface Timing {
  readonly name: string;
  readonly module: string;
  readonly phase: string;
  runs: number;
  failures: number;
  totalMs: number;
  maxMs: number;
}

export function createTiming(name: string, module: string, phase: string): Timing {
  return { name, module, phase, runs: 0, failures: 0, totalMs: 0, maxMs: 0 };
}

export function recordRun(timing: Timing, ms: number): void {
  timing.runs++;
  timing.totalMs += ms;
  if (ms > timing.maxMs) timing.maxMs = ms;
}

export interface TickTimes {
  mean: number;
  p99: number;
  max: number;
}

export function summariseTimes(times: ArrayLike<number>): TickTimes {
  const sorted = Float64Array.from(times).sort();
  const { length } = sorted;
  if (length === 0) return { mean: 0, p99: 0, max: 0 };
  return {
    mean: sorted.reduce((sum, ms) => sum + ms) / length,
    p99: sorted[Math.ceil(length * 0.99) - 1],
    max: sorted[length - 1],
  };
}

/** A minute's worth. */
const KEPT_TICKS = 1200;

/** The latest ticks' times, each with the measured work that came between it and the tick before. */
export class TickLog {
  ticks = 0;
  runningMs = 0;
  private readonly times = new Float64Array(KEPT_TICKS);

  endTick(): void {
    this.times[this.ticks++ % KEPT_TICKS] = this.runningMs;
    this.runningMs = 0;
  }

  summarise(): TickTimes & { ticks: number } {
    return { ...summariseTimes(this.times.subarray(0, this.ticks)), ticks: this.ticks };
  }
}
