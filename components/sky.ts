import { defineComponent, defineEvent, field, type ValuesOf } from '../ecs/index.ts';
import { WEATHERS, type WeatherName } from './weathers.ts';

export const MINUTES_PER_DAY = 1440;

/** Real milliseconds per game minute at speed 1, the game's own pace. */
export const MS_PER_GAME_MINUTE = 2000;

export const Weather = defineComponent('Weather', {
  fields: {
    name: field.choice(WEATHERS),
    /** Whether clients apply the weather and the clock. If not, another resource does. */
    isLeading: field.bool(),
  },
  replicate: 'everyone',
  mirror: true,
});

/** The clock as an intent: it read `minute` at server time `since`. Sent when it is set, not as it runs. */
export const Clock = defineComponent('Clock', {
  fields: {
    minute: field.f64(),
    since: field.f64(),
    speed: field.f32(1, { min: 0 }),
    dayStart: field.u16(360),
    dayEnd: field.u16(1200),
  },
  replicate: 'everyone',
  mirror: true,
});

export const WeatherChanged = defineEvent<{ weather: WeatherName }>('weatherChanged');

/** Minutes since midnight, with a fraction. */
export function minuteOfDay({ minute, since, speed }: ValuesOf<typeof Clock>, serverTime: number): number {
  return (minute + (Math.max(0, serverTime - since) * speed) / MS_PER_GAME_MINUTE) % MINUTES_PER_DAY;
}

export function isDaytime({ dayStart, dayEnd }: { dayStart: number; dayEnd: number }, minute: number): boolean {
  return dayStart <= dayEnd ? minute >= dayStart && minute < dayEnd : minute >= dayStart || minute < dayEnd;
}

/** As `HH:MM`. */
export function formatTime(minute: number): string {
  return [minute / 60, minute % 60].map((part) => String(Math.floor(part)).padStart(2, '0')).join(':');
}

/** Minutes since midnight from `H:MM` or a whole hour; `undefined` for anything else. */
export function parseTime(text: string): number | undefined {
  const match = /^([01]?\d|2[0-3])(?::([0-5]\d))?$/.exec(text.trim());
  return match ? Number(match[1]) * 60 + Number(match[2] ?? 0) : undefined;
}
