import type { Zone } from '../../../loader/definitions.ts';

const CELL_SIZE = 256;
const CELLS = 64;
const NONE: readonly Zone[] = [];

/** Less than a pixel of a usual biome map, so that a player's place need not be read again within it. */
const MAX_CLEARANCE = 8;

const spanOf = (values: number[]): number[] => [
  Math.min(...values) - MAX_CLEARANCE,
  Math.max(...values) + MAX_CLEARANCE,
];

/** Points beyond the table fall into its edge cells, so any coordinate works. */
const cellOf = (coordinate: number): number =>
  Math.min(CELLS - 1, Math.max(0, Math.floor(coordinate / CELL_SIZE) + CELLS / 2));

function areaOf({ points }: Zone): number {
  let doubled = 0;
  for (const [index, from] of points.entries()) {
    const to = points[(index + 1) % points.length];
    doubled += from.x * to.y - to.x * from.y;
  }
  return Math.abs(doubled) / 2;
}

/** The even-odd rule, which holds for concave polygons too. */
function contains({ points, options }: Zone, x: number, y: number, z: number | undefined): boolean {
  if (z !== undefined && (z < (options.minZ ?? z) || z > (options.maxZ ?? z))) return false;
  let isInside = false;
  let from = points[points.length - 1];
  for (const to of points) {
    if (from.y > y !== to.y > y && x < from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y))
      isInside = !isInside;
    from = to;
  }
  return isInside;
}

/** How far a point is from the zone's nearest edge, floor or ceiling. */
function distanceToBorder({ points, options }: Zone, x: number, y: number, z: number): number {
  let squared = Number.POSITIVE_INFINITY;
  let from = points[points.length - 1];
  for (const to of points) {
    const dx = to.x - from.x;
    const dy = to.y - from.y;
    const along = Math.max(0, Math.min(1, ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy) || 0));
    squared = Math.min(squared, (from.x + along * dx - x) ** 2 + (from.y + along * dy - y) ** 2);
    from = to;
  }
  const { minZ = Number.NEGATIVE_INFINITY, maxZ = Number.POSITIVE_INFINITY } = options;
  return Math.min(Math.sqrt(squared), Math.abs(z - minZ), Math.abs(z - maxZ));
}

/** Finds the zones at a point by testing only those whose bounding box holds it. */
export class ZoneIndex {
  /** Smallest first. */
  private readonly zones: Zone[];
  /** Left, right, bottom and top of each zone, widened by `MAX_CLEARANCE`. */
  private readonly boxes: Float64Array;
  private readonly cells: number[][] = Array.from({ length: CELLS * CELLS }, () => []);

  constructor(zones: readonly Zone[]) {
    const sized = zones.map((zone) => ({ zone, area: areaOf(zone) })).sort((a, b) => a.area - b.area);
    this.zones = sized.map(({ zone }) => zone);
    this.boxes = new Float64Array(4 * zones.length);
    for (const [index, { points }] of this.zones.entries()) {
      const [left, right] = spanOf(points.map(({ x }) => x));
      const [bottom, top] = spanOf(points.map(({ y }) => y));
      this.boxes.set([left, right, bottom, top], 4 * index);
      for (let row = cellOf(bottom); row <= cellOf(top); row++) {
        for (let column = cellOf(left); column <= cellOf(right); column++) this.cells[row * CELLS + column].push(index);
      }
    }
  }

  /** Smallest first. Without `z`, height limits are ignored. */
  at(x: number, y: number, z?: number): readonly Zone[] {
    let found = NONE;
    for (const index of this.around(x, y)) {
      if (this.boxHolds(index, x, y) && contains(this.zones[index], x, y, z)) found = [...found, this.zones[index]];
    }
    return found;
  }

  /** How far one can go from a point without entering or leaving a zone, up to `MAX_CLEARANCE`. */
  clearanceAt(x: number, y: number, z: number): number {
    let clearance = MAX_CLEARANCE;
    for (const index of this.around(x, y)) {
      if (this.boxHolds(index, x, y)) clearance = Math.min(clearance, distanceToBorder(this.zones[index], x, y, z));
    }
    return clearance;
  }

  private around(x: number, y: number): readonly number[] {
    return this.cells[cellOf(y) * CELLS + cellOf(x)] ?? [];
  }

  private boxHolds(index: number, x: number, y: number): boolean {
    const { boxes } = this;
    return x >= boxes[4 * index] && x <= boxes[4 * index + 1] && y >= boxes[4 * index + 2] && y <= boxes[4 * index + 3];
  }
}
