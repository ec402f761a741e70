import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { distinctUntilChanged, interval, map, startWith } from 'rxjs';
import { Clock, formatTime, isDaytime, minuteOfDay, Weather } from '../../components/sky.ts';
import type { ValuesOf } from '../../ecs/index.ts';
import { useTranslator } from '../locale.ts';
import { serverTime } from '../mirror/connection.ts';
import { useObservable, useSingle } from '../mirror/hooks.ts';
import { ICONS, WEATHER_LOOKS } from './weather-looks.ts';

const CLOCK_POLL_MS = 200;

/** The whole minute of the day. The page runs the clock itself, so its passing costs no message. */
function useMinute(clock: ValuesOf<typeof Clock> | undefined): number | undefined {
  const minute$ = useMemo(
    () =>
      interval(CLOCK_POLL_MS).pipe(
        startWith(0),
        map(() => clock && Math.floor(minuteOfDay(clock, serverTime()))),
        distinctUntilChanged(),
      ),
    [clock],
  );
  return useObservable(minute$);
}

export function Sky(): JSX.Element | null {
  const translate = useTranslator();
  const weather = useSingle(Weather);
  const clock = useSingle(Clock);
  const minute = useMinute(clock);
  if (!weather || !clock || minute === undefined) return null;
  const [label, icon] = WEATHER_LOOKS[weather.name];
  return (
    <>
      <div class="sky">
        <div class="hud-title time">{formatTime(minute)}</div>
        <div class="hud-note weather">{translate(`weather.${weather.name}`, label)}</div>
      </div>
      <svg class="hud-icon" viewBox="0 0 24 24" aria-hidden="true">
        <path d={ICONS[icon === 'sun' && !isDaytime(clock, minute) ? 'moon' : icon]} />
      </svg>
    </>
  );
}
