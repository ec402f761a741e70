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
