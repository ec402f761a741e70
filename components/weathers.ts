/** Every weather type that the game has. */
export const WEATHERS = [
  'CLEAR',
  'EXTRASUNNY',
  'OVERCAST',
  'CLOUDS',
  'RAIN',
  'CLEARING',
  'NEUTRAL',
  'THUNDER',
  'SMOG',
  'FOGGY',
  'SNOWLIGHT',
  'SNOW',
  'BLIZZARD',
  'XMAS',
  'HALLOWEEN',
  'RAIN_HALLOWEEN',
  'SNOW_HALLOWEEN',
] as const;

export type WeatherName = (typeof WEATHERS)[number];

/** Matches in any letter case. */
export function findWeather(name: unknown): WeatherName | undefined {
  return typeof name === 'string' ? WEATHERS.find((weather) => weather === name.trim().toUpperCase()) : undefined;
}
