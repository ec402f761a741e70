import type { MotifName } from './motifs.ts';

export interface BiomeLook {
  /** As `#rrggbb`. */
  colour: string;
  motif: MotifName;
}

export const SEA = '#2b6491';

/** The first match wins. */
const LOOKS: [name: RegExp, colour: string, motif: MotifName][] = [
  [/OCEAN|SEA$|DEEP/, SEA, 'wave'],
  [/SWAMP|MARSH|WETLAND/, '#5b8a70', 'tuft'],
  [/LAKE|RIVER|WATER|POND/, '#4a9cc4', 'wave'],
  [/BEACH|COAST|SHORE|SAND/, '#e6d6a2', 'pebble'],
  [/DESERT|DUNE/, '#d8b678', 'pebble'],
  [/SNOW|ICE|PEAK|SUMMIT/, '#d9e1e4', 'peak'],
  [/MOUNTAIN|ROCK|VOLCAN/, '#9a9580', 'peak'],
  [/GRAVE|CEMETERY/, '#7d8a80', 'pebble'],
  [/CAVE|QUARRY|MINE|CANYON/, '#a3836a', 'pebble'],
  [/FOREST|WOOD|JUNGLE/, '#4a8a56', 'tree'],
  [/PARK|GARDEN/, '#6db467', 'tree'],
  [/FARM|FIELD|RURAL/, '#bcc06a', 'tuft'],
  [/HILL/, '#8aad62', 'shrub'],
  [/GRASS|PLAIN|MEADOW|PRAIRIE/, '#7fb964', 'shrub'],
  [/INDUSTR|PORT|POWER|MILITARY|DOCK/, '#85858f', 'roof'],
  [/SUBURB|TOWN|RESIDENT|VILLAGE/, '#b0b59c', 'roof'],
  [/CITY|URBAN/, '#9ba3ae', 'roof'],
];

function toHex(hue: number, saturation: number, lightness: number): string {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  const channels = [0, 8, 4].map((offset) => {
    const turn = (offset + hue / 30) % 12;
    return Math.round(255 * (lightness - reach * Math.max(-1, Math.min(turn - 3, 9 - turn, 1))));
  });
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

/** Content names its own biomes, so an unknown name gets a colour of its own. */
export function biomeLook(name: string, isWater: boolean): BiomeLook {
  const known = LOOKS.find(([pattern]) => pattern.test(name));
  if (known) return { colour: known[1], motif: known[2] };
  const hue = [...name].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 360, 0);
  return isWater
    ? { colour: toHex(190 + (hue % 30), 0.5, 0.5), motif: 'wave' }
    : { colour: toHex(hue, 0.3, 0.58), motif: 'tuft' };
}
