import { PokemonDespawned, PokemonSpawned, type SpawnCause } from '../components/pokemon.ts';
import { formatTime } from '../components/sky.ts';
import type { WeatherName } from '../components/weathers.ts';
import type { BotOptions } from './bots/crowd.ts';
import type { Session } from './session.ts';

export interface Simulation extends BotOptions {
  players: number;
  minutes: number;
  /** Held for the whole run. */
  weather?: WeatherName;
  /** Minutes since midnight, held for the whole run. */
  time?: number;
}

export type SimulationEvent =
  | {
      t: number;
      event: 'spawn';
      id: number;
      species: string;
      tier: string;
      level: number;
      x: number;
      y: number;
      cause: SpawnCause;
    }
  | { t: number; event: 'despawn'; id: number; reason: string };

const STEP_MS = 1000;

/** Runs bots in the session's world, and yields each virtual second's events with the share of the run that is done. */
export async function* simulate(
  session: Session,
  { players, minutes, weather, time, ...bots }: Simulation,
): AsyncGenerator<{ events: SimulationEvent[]; progress: number }> {
  const { host } = session;
  const start = host.now;
  const events: SimulationEvent[] = [];
  const seconds = (): number => (host.now - start) / 1000;
  session.on(PokemonSpawned, ({ id, species, tier, level, x, y, cause }) => {
    events.push({ t: seconds(), event: 'spawn', id, species, tier, level, x, y, cause });
  });
  session.on(PokemonDespawned, ({ id, reason }) => events.push({ t: seconds(), event: 'despawn', id, reason }));

  if (weather) host.command(`setWeather ${weather} hold`);
  if (time !== undefined) {
    host.command('setTimeSpeed 0');
    host.command(`setTime ${formatTime(time)}`);
  }
  session.addBots(players, bots);

  const totalMs = Math.round(minutes * 60_000);
  for (let doneMs = 0; doneMs < totalMs; doneMs += STEP_MS) {
    await session.advance(Math.min(STEP_MS, totalMs - doneMs));
    yield { events: events.splice(0), progress: Math.min(1, (doneMs + STEP_MS) / totalMs) };
  }
}
