import { defineService } from '../../../ecs/index.ts';
import type { Content, LevelMap, Range, Zone } from '../../../loader/definitions.ts';
import { hasBit, pixelAt } from '../../../loader/maps/raster.ts';
import { BiomeTiles, bitOfMap } from './biome-tiles.ts';
import { mix, ZoneIndex } from './zone-index.ts';

/** What lies at a point. */
export interface Site {
  biomes: string[];
  /** `max` is infinite where nothing bounds it. */
  level: Range;
  /** Smallest first. */
  zones: string[];
  noSpawn: boolean;
}

/** Reads zones and maps together. Zones win over maps. Without `z`, zones' height limits are ignored. */
export class Atlas {
  private zones: ZoneIndex;
  private tiles: BiomeTiles;

  constructor(private readonly content: Pick<Content, 'zones' | 'maps' | 'config' | 'serverConfig'>) {
    this.zones = new ZoneIndex(content.zones);
    this.tiles = new BiomeTiles(content.maps.biomes);
  }

  /** Call it when the content's zones or maps have been replaced. */
  reindex(): void {
    this.zones = new ZoneIndex(this.content.zones);
    // Most reloads change no map, and would otherwise have every tile near a player surveyed again.
    const [now, before] = [this.content.maps.biomes, this.tiles.maps];
    const isSame = now.length === before.length && now.every(({ painted }, index) => painted === before[index].painted);
    if (!isSame) this.tiles = new BiomeTiles(now);
  }

  siteAt(x: number, y: number, z?: number): Site {
    const zones = this.zonesAt(x, y, z);
    const { minLevel, maxLevel } = this.content.maps;
    return {
      biomes: this.biomesAt(x, y, zones),
      level: zones.find(({ utilities }) => utilities.level)?.utilities.level ?? {
        min: this.levelAt(minLevel, x, y) ?? 1,
        max: this.levelAt(maxLevel, x, y) ?? Number.POSITIVE_INFINITY,
      },
      zones: zones.map(({ name }) => name),
      noSpawn: zones.some(({ utilities }) => utilities.noSpawn),
    };
  }

  zonesAt(x: number, y: number, z?: number): readonly Zone[] {
    return this.zones.at(x, y, z);
  }

  clearanceAt(x: number, y: number, z: number): number {
    return this.zones.clearanceAt(x, y, z);
  }

  /** Differs between two points whose zones or biomes differ, but for one chance in four billion. */
  fingerprintAt(x: number, y: number, z: number): number {
    const { config, maps } = this.content;
    let fingerprint = this.zones.fingerprintAt(x, y, z);
    const mask = this.tiles.maskAt(config.map, x, y);
    for (let index = 0; index < maps.biomes.length; index++) {
      if (!(mask & bitOfMap(index))) continue;
      const { size, painted } = maps.biomes[index];
      if (hasBit(painted, pixelAt(config.map, size, x, y))) fingerprint = mix(fingerprint, -index - 2);
    }
    return fingerprint;
  }

  /** `zones` are those at the point. */
  biomesAt(x: number, y: number, zones: readonly Zone[]): string[] {
    const biomes: string[] = [];
    for (const { utilities } of zones) {
      for (const biome of utilities.biome ?? []) if (!biomes.includes(biome)) biomes.push(biome);
    }
    if (biomes.length > 0) return biomes;
    const bounds = this.content.config.map;
    for (const { biome, size, painted } of this.content.maps.biomes) {
      if (hasBit(painted, pixelAt(bounds, size, x, y)) && !biomes.includes(biome)) biomes.push(biome);
    }
    return biomes;
  }

  private levelAt(map: LevelMap | undefined, x: number, y: number): number | undefined {
    if (!map) return undefined;
    const pixel = pixelAt(this.content.config.map, map.size, x, y);
    if (!hasBit(map.opaque, pixel)) return undefined;
    return Math.max(1, Math.round((map.brightness[pixel] / 255) * this.content.serverConfig.maxGlobalLevel));
  }
}

export const Places = defineService<Atlas>('Places');
