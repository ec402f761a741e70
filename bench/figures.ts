import { TICK_MS } from '../ecs/index.ts';
import { summariseTimes, type TickTimes } from '../ecs/timing.ts';
import type { Usage } from '../sim/host/index.ts';

/** What the host's meter saw of one resource. Its time covers the tick and every event handler. */
export interface Costs {
  tickMs: TickTimes;
  nativesPerTick: number;
  eventsPerTick: number;
  /** Event names included. */
  bytesPerPlayerSecond: number;
  bagBytesPerPlayerSecond: number;
}

export interface Result extends Costs {
  name: string;
  players: number;
  /** The mean while it was measured. */
  wild: number;
  npcs: number;
  zones: number;
  allocatedBytesPerTick: number;
  /** What is freed when the resource stops. */
  memoryMb: number;
  /** In running order. `meanMs` is per tick. */
  systems: { name: string; meanMs: number; maxMs: number }[];
  baseline: Costs;
}

export function costsOf({ tickMs, nativeCalls, eventsSent, bytesSent, bagBytesSent }: Usage, players: number): Costs {
  const ticks = tickMs.length;
  const perPlayerSecond = (bytes: number): number => players && bytes / players / ((ticks * TICK_MS) / 1000);
  return {
    tickMs: summariseTimes(tickMs),
    nativesPerTick: nativeCalls / ticks,
    eventsPerTick: eventsSent / ticks,
    bytesPerPlayerSecond: perPlayerSecond(bytesSent),
    bagBytesPerPlayerSecond: perPlayerSecond(bagBytesSent),
  };
}
