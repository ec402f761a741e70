import { defineService } from '../../../ecs/index.ts';

/** What a weather resource says, unchecked. Whatever it does not tell the server is absent. */
export interface SkyReading {
  weather?: unknown;
  hour?: unknown;
  minute?: unknown;
}

export interface WeatherResourcesPort {
  /** The weather resource that is running, if one is. */
  read(): (SkyReading & { resource: string }) | undefined;
}

export const WeatherResources = defineService<WeatherResourcesPort>('WeatherResources');
