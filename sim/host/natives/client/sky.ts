import type { Client } from '../../client/client.ts';
import type { Script } from '../../scripting/script.ts';
import { type NativeTable, clientNative as native } from '../native.ts';

const WEATHERS =
  `CLEAR EXTRASUNNY CLOUDS OVERCAST RAIN CLEARING THUNDER SMOG FOGGY XMAS SNOW SNOWLIGHT BLIZZARD HALLOWEEN
  NEUTRAL RAIN_HALLOWEEN SNOW_HALLOWEEN`.split(/\s+/);

function setWeather({ side }: Script<Client>, name: string): void {
  if (!WEATHERS.includes(name.toUpperCase())) throw new Error(`"${name}" is none of ${WEATHERS.join(', ')}`);
  side.weather = name.toUpperCase();
}

export const skyNatives: NativeTable = {
  SetWeatherTypeNowPersist: native(['string'], 'void', setWeather),
  SetWeatherTypeOvertimePersist: native(['string', 'float'], 'void', setWeather),
  // This undoes SetOverrideWeather, which is not modelled, and leaves a persistent weather alone.
  ClearOverrideWeather: native([], 'void', () => undefined),
  ClearWeatherTypePersist: native([], 'void', ({ side }) => {
    side.weather = undefined;
  }),
  NetworkOverrideClockTime: native(['int', 'int', 'int'], 'void', ({ side }, hour, minute, second) => {
    if (hour < 0 || hour > 23) side.crash(`NetworkOverrideClockTime was given the hour ${hour}`);
    else if (Math.min(minute, second) < 0 || Math.max(minute, second) > 59)
      throw new Error(`minutes and seconds run from 0 to 59, got ${minute} and ${second}`);
    else side.clock = { hour, minute, second };
  }),
  NetworkClearClockTimeOverride: native([], 'void', ({ side }) => {
    side.clock = undefined;
  }),
};
