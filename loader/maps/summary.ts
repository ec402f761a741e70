import { createHash } from 'node:crypto';
import type { Content, LevelMap } from '../definitions.ts';
import { hasBit } from './raster.ts';

interface MapSummary {
  size: number;
  /** From 0 to 1. */
  paintedShare: number;
  /** Equal for two images that mean the same, however they were saved. */
  hash: string;
}

interface MapSummaries {
  biomes: ({ biome: string } & MapSummary)[];
  minLevel?: MapSummary;
  maxLevel?: MapSummary;
}

function summarise(size: number, bits: Uint8Array, bytes: Uint8Array = new Uint8Array()): MapSummary {
  let painted = 0;
  for (let pixel = 0; pixel < size * size; pixel++) if (hasBit(bits, pixel)) painted++;
  const hash = createHash('sha256').update(bits).update(bytes).digest('hex').slice(0, 16);
  return { size, paintedShare: Number((painted / (size * size)).toPrecision(4)), hash };
}

export function summariseMaps({ biomes, minLevel, maxLevel }: Content['maps']): MapSummaries {
  const levels = (map?: LevelMap): MapSummary | undefined => map && summarise(map.size, map.opaque, map.brightness);
  return {
    biomes: biomes.map(({ biome, size, painted }) => ({ biome, ...summarise(size, painted) })),
    minLevel: levels(minLevel),
    maxLevel: levels(maxLevel),
  };
}
