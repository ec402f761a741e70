import type { Content, LevelMap } from '../../loader/definitions.ts';
import type { Atlas } from './protocol.ts';

const pack = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64');

const packLevels = (map: LevelMap | undefined): Atlas['minLevel'] =>
  map && { size: map.size, brightness: pack(map.brightness), opaque: pack(map.opaque) };

export function atlasOf({ config, serverConfig, biomes, maps, zones }: Content): Atlas {
  return {
    bounds: config.map,
    zones,
    biomeNames: biomes.map(({ name }) => name),
    biomes: maps.biomes.map(({ biome, size, painted }) => ({
      name: biome,
      isWater: biomes.some(({ name, water }) => name === biome && water),
      size,
      painted: pack(painted),
    })),
    minLevel: packLevels(maps.minLevel),
    maxLevel: packLevels(maps.maxLevel),
    maxGlobalLevel: serverConfig.maxGlobalLevel,
  };
}
