import { TICK_MS, type Timing } from '../ecs/index.ts';
import { RESOURCE, type Session } from '../sim/session.ts';

const WARM_UP_MS = 60_000;
const MEASURED_MS = 60_000;

export interface Measurement {
  players: number;
  wild: number;
  tickMs: { mean: number; p99: number; max: number };
  /** Mean milliseconds per tick, in running order. */
  systems: { name: string; meanMs: number; maxMs: number }[];
}

interface Stats {
  components: Record<string, number>;
  systems: Timing[];
}

/** Times the server side of the resource among moving bots, once the world has filled and the JIT has settled. */
export async function measure(session: Session, players: number): Promise<Measurement> {
  const { host } = session;
  session.addBots(players);
  await session.advance(WARM_UP_MS);
  host.callExport(RESOURCE, 'resetStats');
  host.meter.reset();
  await session.advance(MEASURED_MS);
  const samples = [...host.meter.of(RESOURCE).tickMs].sort((a, b) => a - b);
  const { components, systems } = host.callExport(RESOURCE, 'getStats') as Stats;
  return {
    players: components.Player,
    wild: components.Wild,
    tickMs: {
      mean: samples.reduce((sum, ms) => sum + ms, 0) / samples.length,
      p99: samples[Math.floor(samples.length * 0.99)],
      max: samples[samples.length - 1],
    },
    systems: systems.map(({ name, totalMs, maxMs }) => ({ name, meanMs: totalMs / (MEASURED_MS / TICK_MS), maxMs })),
  };
}
