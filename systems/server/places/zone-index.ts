import type { Zone } from '../../../loader/definitions.ts';

const CELL_SIZE = 256;
const CELLS = 64;
const NONE: readonly Zone[] = [];

/** Less than a pixel of a usual biome map, so that a player's place need not be read again within it. */
const MAX_CLEARANCE = 8;

/** Adds an index to a fingerprint (FNV-1a). */
export const mix = (fingerprint: number, index: number): number => Math.imul(fingerprint ^ (index + 1), 0x01000193);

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

/** A zone's numbers in `shapes`: its box (widened by `MAX_CLEARANCE`), floor and ceiling, then its corners as x, y. */
const [LEFT, RIGHT, BOTTOM, TOP, FLOOR, CEILING, CORNERS] = [0, 1, 2, 3, 4, 5, 6];

function shapeOf({ points, options }: Zone): number[] {
  return [
    ...spanOf(points.map(({ x }) => x)),
    ...spanOf(points.map(({ y }) => y)),
    options.minZ ?? Number.NEGATIVE_INFINITY,
    options.maxZ ?? Number.POSITIVE_INFINITY,
    ...points.flatMap(({ x, y }) => [x, y]),
  ];
}

/** Finds the zones at a point by testing only those whose bounding box holds it. */
export class ZoneIndex {
  /** Smallest first. */
  private readonly zones: Zone[];
  /** One flat array, since a point kept as an object is three places in memory. */
  private readonly shapes: Float64Array;
  /** Where each zone's shape starts, and where the last ends. */
  private readonly starts = [0];
  private readonly cells: number[][] = Array.from({ length: CELLS * CELLS }, () => []);

  constructor(zones: readonly Zone[]) {
    const sized = zones.map((zone) => ({ zone, area: areaOf(zone) })).sort((a, b) => a.area - b.area);
    this.zones = sized.map(({ zone }) => zone);
    const shapes = this.zones.map(shapeOf);
    this.shapes = Float64Array.from(shapes.flat());
    for (const [index, shape] of shapes.entries()) {
      this.starts.push(this.starts[index] + shape.length);
      for (let row = cellOf(shape[BOTTOM]); row <= cellOf(shape[TOP]); row++) {
        for (let column = cellOf(shape[LEFT]); column <= cellOf(shape[RIGHT]); column++)
          this.cells[row * CELLS + column].push(index);
      }
    }
  }

  /** Smallest first. Without `z`, height limits are ignored. */
  at(x: number, y: number, z = Number.NaN): readonly Zone[] {
    let found = NONE;
    for (const index of this.around(x, y)) if (this.contains(index, x, y, z)) found = [...found, this.zones[index]];
    return found;
  }

  /** A hash of the zones at a point, which is cheaper to make and to compare than their list. */
  fingerprintAt(x: number, y: number, z: number): number {
    let fingerprint = 0x811c9dc5 | 0;
    for (const index of this.around(x, y)) if (this.contains(index, x, y, z)) fingerprint = mix(fingerprint, index);
    return fingerprint;
  }

  /** How far one can go from a point without entering or leaving a zone, up to `MAX_CLEARANCE`. */
  clearanceAt(x: number, y: number, z: number): number {
    let clearance = MAX_CLEARANCE;
    for (const index of this.around(x, y)) {
      if (this.boxHolds(index, x, y)) clearance = Math.min(clearance, this.distanceToBorder(index, x, y, z));
    }
    return clearance;
  }

  private around(x: number, y: number): readonly number[] {
    return this.cells[cellOf(y) * CELLS + cellOf(x)] ?? [];
  }

  private boxHolds(index: number, x: number, y: number): boolean {
    const { shapes } = this;
    const at = this.starts[index];
    return x >= shapes[at + LEFT] && x <= shapes[at + RIGHT] && y >= shapes[at + BOTTOM] && y <= shapes[at + TOP];
  }

  /** The even-odd rule, which holds for concave polygons too. */
  private contains(index: number, x: number, y: number, z: number): boolean {
    const { shapes } = this;
    const start = this.starts[index];
    const end = this.starts[index + 1];
    if (!this.boxHolds(index, x, y) || z < shapes[start + FLOOR] || z > shapes[start + CEILING]) return false;
    let isInside = false;
    for (let from = end - 2, to = start + CORNERS; to < end; from = to, to += 2) {
      const fromY = shapes[from + 1];
      const toY = shapes[to + 1];
      if (fromY > y !== toY > y && x < shapes[from] + ((y - fromY) * (shapes[to] - shapes[from])) / (toY - fromY))
        isInside = !isInside;
    }
    return isInside;
  }

  /** How far a point is from the zone's nearest edge, floor or ceiling. */
  private distanceToBorder(index: number, x: number, y: number, z: number): number {
    const { shapes } = this;
    const start = this.starts[index];
    const end = this.starts[index + 1];
    let squared = Number.POSITIVE_INFINITY;
    for (let from = end - 2, to = start + CORNERS; to < end; from = to, to += 2) {
      const dx = shapes[to] - shapes[from];
      const dy = shapes[to + 1] - shapes[from + 1];
      const awayX = x - shapes[from];
      const awayY = y - shapes[from + 1];
      const along = Math.max(0, Math.min(1, (awayX * dx + awayY * dy) / (dx * dx + dy * dy) || 0));
      squared = Math.min(squared, (along * dx - awayX) ** 2 + (along * dy - awayY) ** 2);
    }
    return Math.min(Math.sqrt(squared), Math.abs(z - shapes[start + FLOOR]), Math.abs(z - shapes[start + CEILING]));
  }
}
