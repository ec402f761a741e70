import type { SkyReading, WeatherResourcesPort } from '../../systems/server/sky/port.ts';
import { fivemExports } from '../shared/resources.ts';

function readRenewed(): SkyReading {
  const { hour, minute } = GlobalState.currentTime ?? {};
  return { weather: GlobalState.weather?.weather, hour, minute };
}

function readEasytime(): SkyReading {
  const { weather, hours, mins } = fivemExports.cd_easytime.GetWeather();
  return { weather, hour: hours, minute: mins };
}

function readQb(): SkyReading {
  const resource = fivemExports['qb-weathersync'];
  const [hour, minute] = resource.getTime();
  return { weather: resource.getWeatherState(), hour, minute };
}

/** Those that `provide` the names of others come first. vSync tells the server nothing. */
const READERS: [resource: string, read: () => SkyReading][] = [
  ['Renewed-Weathersync', readRenewed],
  ['cd_easytime', readEasytime],
  ['qb-weathersync', readQb],
  ['qbx_weathersync', readQb],
  ['vSync', () => ({})],
];

export const weatherResourcesPort: WeatherResourcesPort = {
  read() {
    const started = READERS.filter(([resource]) => GetResourceState(resource) === 'started');
    for (const [resource, read] of started) {
      try {
        const reading = read();
        if (reading.weather) return { ...reading, resource };
      } catch {
        // A name that another resource provides counts as started, but has none of the exports.
      }
    }
    return started.length > 0 ? { resource: started[0][0] } : undefined;
  },
};
