import { blur2 } from 'd3-array';
import { contours } from 'd3-contour';
import { hasBit, pixelAt } from '../../../../loader/maps/raster.ts';
import type { Atlas, Point } from '../../protocol.ts';
import { type BiomeLook, biomeLook } from './biome-looks.ts';
import { unpack } from './sites.ts';

/** Larger maps are sampled down to this before they are traced. */
const MAX_TRACED_SIZE = 1024;

/** Under a half, so that neighbours overlap rather than leave a seam, and a river one pixel wide survives. */
const EDGE = 0.3;

export interface Region extends BiomeLook {
  /** In world coordinates. */
  outline: Path2D;
  /** The share of the map that it covers. */
  area: number;
  covers(point: Point): boolean;
}

/** Traces a biome's pixels into curves, which stay smooth at any zoom. */
export function traceRegion({ bounds }: Atlas, { name, isWater, size, painted }: Atlas['biomes'][number]): Region {
  const bits = unpack(painted);
  const side = Math.min(size, MAX_TRACED_SIZE);
  const sample = (index: number): number => Math.floor((index * size) / side);
  const data = new Float32Array(side * side);
  let count = 0;
  for (let row = 0; row < side; row++)
    for (let column = 0; column < side; column++) {
      if (!hasBit(bits, sample(row) * size + sample(column))) continue;
      data[row * side + column] = 1;
      count++;
    }
  blur2({ data, width: side, height: side }, 0.7);

  const outline = new Path2D();
  const toWorld = ([column, row]: number[]): [number, number] => [
    bounds.minX + (column / side) * (bounds.maxX - bounds.minX),
    bounds.maxY - (row / side) * (bounds.maxY - bounds.minY),
  ];
  const { coordinates } = contours()
    .size([side, side])
    .contour(data as unknown as number[], EDGE);
  for (const ring of coordinates.flat()) {
    const corners = ring.slice(1).map(toWorld);
    const midway = (index: number): [number, number] => {
      const [from, to] = [corners[index], corners[(index + 1) % corners.length]];
      return [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
    };
    outline.moveTo(...midway(corners.length - 1));
    for (const [index, corner] of corners.entries()) outline.quadraticCurveTo(...corner, ...midway(index));
  }
  return {
    ...biomeLook(name, isWater),
    outline,
    area: count / data.length,
    covers: ({ x, y }) => hasBit(bits, pixelAt(bounds, size, x, y)),
  };
}
