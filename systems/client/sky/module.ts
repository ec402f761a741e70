import { Clock, minuteOfDay, Weather } from '../../../components/sky.ts';
import type { WeatherName } from '../../../components/weathers.ts';
import { defineModule, defineService, defineSystem, provide, type World } from '../../../ecs/index.ts';

const TRANSITION_SECONDS = 15;

/** This client's weather and clock. */
export interface SkyPort {
  setWeather(name: WeatherName, transitionSeconds: number): void;
  setClock(hour: number, minute: number, second: number): void;
  /** Hands both back to the game. */
  release(): void;
}

export const GameSky = defineService<SkyPort>('GameSky');

const Applied = defineService<{ weather?: WeatherName }>('AppliedSky');

function release(world: World): void {
  const applied = world.service(Applied);
  // If nothing was applied, releasing would undo another resource's work.
  if (applied.weather) world.service(GameSky).release();
  applied.weather = undefined;
}

const applySky = defineSystem({
  name: 'apply-sky',
  phase: 'output',
  // Often enough that the game's own clock cannot visibly run away from a stopped or a fast one.
  period: 200,
  query: [Weather, Clock],
  each(world, entity) {
    const weather = world.get(entity, Weather);
    const clock = world.get(entity, Clock);
    if (!weather?.isLeading || !clock) return release(world);
    const game = world.service(GameSky);
    const applied = world.service(Applied);
    if (applied.weather !== weather.name) game.setWeather(weather.name, applied.weather ? TRANSITION_SECONDS : 0);
    applied.weather = weather.name;
    const seconds = Math.floor(minuteOfDay(clock, world.serverTime) * 60);
    game.setClock(Math.floor(seconds / 3600) % 24, Math.floor(seconds / 60) % 60, seconds % 60);
  },
});

export const skyModule = defineModule({
  name: 'sky',
  services: [provide(Applied, () => ({}))],
  systems: [applySky],
  onApplicationShutdown: release,
});
