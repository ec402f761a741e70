import type { BiomeMap, MapBounds } from '../../../loader/definitions.ts';
import { pixelAt } from '../../../loader/maps/raster.ts';

const TILES = 64;
/** Marks a tile as surveyed. */
const KNOWN = 1;

/** Maps past the 31st share bits, which costs only a needless read. */
export const bitOfMap = (index: number): number => 2 << (index % 31);

/** May say yes for paint just outside the tile, never no for paint inside it. */
function hasPaintIn({ size, painted }: BiomeMap, tile: number): boolean {
  const first = (step: number): number => Math.max(0, Math.floor((step * size) / TILES) - 1);
  const last = (step: number): number => Math.min(size - 1, Math.ceil(((step + 1) * size) / TILES));
  const [column, row] = [tile % TILES, Math.floor(tile / TILES)];
  for (let line = first(row); line <= last(row); line++) {
    const end = (line * size + last(column)) >>> 3;
    for (let byte = (line * size + first(column)) >>> 3; byte <= end; byte++) if (painted[byte] !== 0) return true;
  }
  return false;
}

/** Knows which maps have paint near a point. Reading a map misses the cache, and most are blank at any one place. */
export class BiomeTiles {
  private readonly masks = new Int32Array(TILES * TILES);

  constructor(readonly maps: readonly BiomeMap[]) {}

  /** The `bitOfMap` of each map that is worth reading. */
  maskAt(bounds: MapBounds, x: number, y: number): number {
    const tile = pixelAt(bounds, TILES, x, y);
    if (tile < 0) return 0;
    this.masks[tile] ||= this.survey(tile);
    return this.masks[tile];
  }

  private survey(tile: number): number {
    return this.maps.reduce((mask, map, index) => (hasPaintIn(map, tile) ? mask | bitOfMap(index) : mask), KNOWN);
  }
}
