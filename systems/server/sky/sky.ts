import { Clock, isDaytime, minuteOfDay, Weather, WeatherChanged } from '../../../components/sky.ts';
import type { WeatherName } from '../../../components/weathers.ts';
import { defineService, type Entity, type ValuesOf, type World } from '../../../ecs/index.ts';
import type { WeatherConfig } from '../../../loader/definitions.ts';
import { ContentChanged, WorldContent } from '../content/content.ts';

/** The world's weather and clock. */
export class SkyState {
  /** The resource that the weather and clock come from, while one is followed. */
  source: string | undefined;
  /** When the weather next changes by itself, in world time. */
  nextChangeAt: number;
  private readonly entity: Entity;

  constructor(private readonly world: World) {
    const { config } = this;
    const { defaultWeather, defaultTime, timeSpeed, dayStart, dayEnd, mode } = config;
    this.entity = world.spawn(
      Weather.with({ name: defaultWeather, isLeading: mode !== 'follow' }),
      Clock.with({ minute: defaultTime, since: world.time, speed: timeSpeed, dayStart, dayEnd }),
    );
    this.nextChangeAt = world.time + config.changePeriod * 60_000;
    world.on(ContentChanged, ({ previous }) => {
      const { dayStart, dayEnd, timeSpeed } = this.config;
      world.set(this.entity, Clock, { dayStart, dayEnd });
      if (this.isLeading && timeSpeed !== previous.config.weather.timeSpeed) this.setClock({ speed: timeSpeed });
    });
  }

  get weather(): WeatherName {
    return this.state.name;
  }

  get isLeading(): boolean {
    return this.state.isLeading;
  }

  /** Minutes since midnight, with a fraction. */
  get minute(): number {
    return minuteOfDay(this.world.get(this.entity, Clock) as ValuesOf<typeof Clock>, this.world.time);
  }

  get isDay(): boolean {
    return isDaytime(this.config, this.minute);
  }

  /** With `hold`, it stays until it is set again; otherwise for one `changePeriod`. */
  setWeather(weather: WeatherName, { hold = false } = {}): void {
    this.nextChangeAt = hold ? Number.POSITIVE_INFINITY : this.world.time + this.config.changePeriod * 60_000;
    if (weather === this.weather) return;
    this.world.set(this.entity, Weather, { name: weather });
    this.world.emit(WeatherChanged, { weather });
  }

  /** Sets the time, the speed or both. */
  setClock({ minute = this.minute, speed }: { minute?: number; speed?: number }): void {
    this.world.set(this.entity, Clock, { minute, speed, since: this.world.time });
  }

  /** Follows that resource, or none. The config's `mode` can overrule either. */
  follow(source: string | undefined): void {
    const { mode, timeSpeed } = this.config;
    const isLeading = mode === 'auto' ? source === undefined : mode === 'lead';
    this.source = isLeading ? undefined : source;
    if (isLeading === this.isLeading) return;
    this.world.set(this.entity, Weather, { isLeading });
    if (isLeading) this.setClock({ speed: timeSpeed });
  }

  private get config(): WeatherConfig {
    return this.world.service(WorldContent).config.weather;
  }

  private get state(): ValuesOf<typeof Weather> {
    return this.world.get(this.entity, Weather) as ValuesOf<typeof Weather>;
  }
}

export const Sky = defineService<SkyState>('Sky');
