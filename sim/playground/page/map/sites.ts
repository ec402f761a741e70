import type { Content, LevelMap } from '../../../../loader/definitions.ts';
import { Atlas as Places } from '../../../../systems/server/places/atlas.ts';
import type { Atlas } from '../../protocol.ts';

export const unpack = (base64: string): Uint8Array => Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));

const unpackLevels = (map: Atlas['minLevel']): LevelMap | undefined =>
  map && { size: map.size, brightness: unpack(map.brightness), opaque: unpack(map.opaque) };

/** The server's own reader of zones and maps, so that a layer shows what the spawner sees. */
export function placesOf({ bounds, zones, biomes, minLevel, maxLevel, maxGlobalLevel }: Atlas): Places {
  const maps = {
    biomes: biomes.map(({ name, size, painted }) => ({ biome: name, size, painted: unpack(painted) })),
    minLevel: unpackLevels(minLevel),
    maxLevel: unpackLevels(maxLevel),
  };
  return new Places({ zones, maps, config: { map: bounds }, serverConfig: { maxGlobalLevel } } as Content);
}
