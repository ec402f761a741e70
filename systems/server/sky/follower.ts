import { MINUTES_PER_DAY, MS_PER_GAME_MINUTE } from '../../../components/sky.ts';
import { findWeather } from '../../../components/weathers.ts';
import { defineService, type World } from '../../../ecs/index.ts';
import { Resources } from '../../shared/resources.ts';
import { type SkyReading, WeatherResources } from './port.ts';
import { Sky, type SkyState } from './sky.ts';

/** Readings are whole minutes. Each correction goes to every client, so a smaller drift is let be. */
const TOLERATED_DRIFT = 1.5;

/** A faster pace between two readings is somebody setting the time, not its speed. */
const MAX_FOLLOWED_SPEED = 30;

const minutesFrom = (from: number, to: number): number => (to - from + MINUTES_PER_DAY) % MINUTES_PER_DAY;

/** Keeps the sky in step with a weather resource, or with one that feeds it through the exports. */
export class Follower {
  private readonly sky: SkyState;
  private feeder: string | undefined;
  private lastCorrection: { minute: number; time: number } | undefined;
  private warnedOf: string | undefined;

  constructor(private readonly world: World) {
    this.sky = world.service(Sky);
    const stop = world.service(Resources).onResourceStop((resource) => {
      if (resource === this.feeder) this.feeder = undefined;
    });
    world.onStop(stop);
  }

  feed(resource: string, reading: SkyReading): void {
    this.feeder = resource;
    this.sky.follow(resource);
    this.take(reading);
  }

  poll(): void {
    const reading = this.world.service(WeatherResources).read();
    this.sky.follow(this.feeder ?? reading?.resource);
    if (!reading || this.feeder || this.sky.isLeading) return;
    this.take(reading);
    if (reading.weather !== undefined || this.warnedOf === reading.resource) return;
    this.warnedOf = reading.resource;
    this.world.log.warn(
      `${reading.resource} controls the weather but does not tell the server, so spawns cannot follow it. ` +
        'Call the exports feedWeather and feedTime from it: see docs/install.md.',
    );
  }

  private take({ weather, hour, minute }: SkyReading): void {
    const name = findWeather(weather);
    if (name) this.sky.setWeather(name);
    if (typeof hour !== 'number' || typeof minute !== 'number' || !(hour >= 0 && minute >= 0)) return;
    const read = Math.floor(hour * 60 + minute) % MINUTES_PER_DAY;
    if (Number.isFinite(read)) this.correctClock(read);
  }

  private correctClock(minute: number): void {
    const behind = minutesFrom(this.sky.minute, minute + 0.5);
    if (Math.min(behind, MINUTES_PER_DAY - behind) <= TOLERATED_DRIFT) return;
    const { time } = this.world;
    const last = this.lastCorrection;
    const pace = last ? (minutesFrom(last.minute, minute) * MS_PER_GAME_MINUTE) / (time - last.time) : Number.NaN;
    this.sky.setClock({ minute, speed: pace <= MAX_FOLLOWED_SPEED ? pace : undefined });
    this.lastCorrection = { minute, time };
  }
}

export const Following = defineService<Follower>('Following');
