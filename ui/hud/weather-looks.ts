import type { WeatherName } from '../../components/weathers.ts';

const CLOUD = 'M7 15a4 4 0 0 1-.5-8 5.5 5.5 0 0 1 10.6 1A3.5 3.5 0 0 1 17 15z';

/** Paths on a 24 by 24 grid. */
export const ICONS = {
  sun: 'M12 8a4 4 0 1 0 0 8 4 4 0 0 0 0-8M12 2v2m0 16v2M2 12h2m16 0h2M5 5l1.4 1.4m11.2 11.2L19 19M5 19l1.4-1.4M17.6 6.4 19 5',
  moon: 'M20 14.5A8.5 8.5 0 1 1 9.5 4 7 7 0 0 0 20 14.5',
  cloud: CLOUD,
  rain: `${CLOUD}M8 18l-1 3m5.5-3-1 3m5.5-3-1 3`,
  thunder: `${CLOUD}M13 15l-3 4h4l-2 4`,
  snow: `${CLOUD}M8 19h.1m3.9 2h.1m3.9-2h.1`,
  fog: 'M5 7h14M3 12h15M7 17h14',
};

export const WEATHER_LOOKS: Record<WeatherName, [label: string, icon: keyof typeof ICONS]> = {
  CLEAR: ['Clear', 'sun'],
  EXTRASUNNY: ['Cloudless', 'sun'],
  OVERCAST: ['Overcast', 'cloud'],
  CLOUDS: ['Cloudy', 'cloud'],
  RAIN: ['Rain', 'rain'],
  CLEARING: ['Clearing', 'rain'],
  NEUTRAL: ['Calm', 'sun'],
  THUNDER: ['Thunder', 'thunder'],
  SMOG: ['Smog', 'fog'],
  FOGGY: ['Fog', 'fog'],
  SNOWLIGHT: ['Light snow', 'snow'],
  SNOW: ['Snow', 'snow'],
  BLIZZARD: ['Blizzard', 'snow'],
  XMAS: ['Deep snow', 'snow'],
  HALLOWEEN: ['Eerie', 'moon'],
  RAIN_HALLOWEEN: ['Eerie rain', 'rain'],
  SNOW_HALLOWEEN: ['Eerie snow', 'snow'],
};
