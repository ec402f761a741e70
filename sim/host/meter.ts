import { performance } from 'node:perf_hooks';

const KEPT_TICKS = 200_000;

/** What one resource has cost on one side since the last reset. */
export class Usage {
  /** Real time inside the resource. */
  ms = 0;
  /** The same per tick, each with the handlers that ran since the tick before. */
  tickMs: number[] = [];
  /** Network events, once per recipient. */
  eventsSent = 0;
  /** Their names and msgpack payloads. */
  bytesSent = 0;
  /** The keys and values of the server's state bag writes, once per player who has the bag in scope. */
  bagBytesSent = 0;
  private sampledMs = 0;
  private readonly counters = new Map<string, { calls: number }>();

  get nativeCalls(): number {
    let total = 0;
    for (const { calls } of this.counters.values()) total += calls;
    return total;
  }

  counter(native: string): { calls: number } {
    const counter = this.counters.get(native) ?? { calls: 0 };
    this.counters.set(native, counter);
    return counter;
  }

  endTick(): void {
    if (this.tickMs.push(this.ms - this.sampledMs) > KEPT_TICKS) this.tickMs.splice(0, KEPT_TICKS / 10);
    this.sampledMs = this.ms;
  }

  reset(): void {
    this.ms = this.sampledMs = this.eventsSent = this.bytesSent = this.bagBytesSent = 0;
    this.tickMs = [];
    for (const counter of this.counters.values()) counter.calls = 0;
  }
}

/** A stopwatch that charges real time to one resource at a time. */
export class Meter {
  readonly resources = new Map<string, Usage>();
  private current: Usage | undefined;
  private since = 0;

  of(resource: string): Usage {
    const usage = this.resources.get(resource) ?? new Usage();
    this.resources.set(resource, usage);
    return usage;
  }

  reset(): void {
    for (const usage of this.resources.values()) usage.reset();
  }

  /** Charges `next` from now on, or nobody, and returns who was charged before. */
  switchTo(next: Usage | undefined): Usage | undefined {
    const previous = this.current;
    if (previous === next) return previous;
    const now = performance.now();
    if (previous) previous.ms += now - this.since;
    this.since = now;
    this.current = next;
    return previous;
  }

  uncharged<T>(work: () => T): T {
    const previous = this.switchTo(undefined);
    try {
      return work();
    } finally {
      this.switchTo(previous);
    }
  }
}
