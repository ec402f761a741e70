import type { Zone } from '../../../loader/definitions.ts';

const CELL_SIZE = 256;
const CELLS = 64;
const NONE: readonly Zone[] = [];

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

/** Finds the zones at a point by testing only those whose bounding box touches its cell. */
export class ZoneIndex {
  private readonly cells: Zone[][] = Array.from({ length: CELLS * CELLS }, () => []);

  constructor(zones: readonly Zone[]) {
    const sized = zones.map((zone) => ({ zone, area: areaOf(zone) })).sort((a, b) => a.area - b.area);
    for (const { zone } of sized) {
      const columns = zone.points.map(({ x }) => cellOf(x)).sort((a, b) => a - b);
      const rows = zone.points.map(({ y }) => cellOf(y)).sort((a, b) => a - b);
      for (let row = rows[0]; row <= rows[rows.length - 1]; row++) {
        for (let column = columns[0]; column <= columns[columns.length - 1]; column++) {
          this.cells[row * CELLS + column].push(zone);
        }
      }
    }
  }

  /** Smallest first. Without `z`, height limits are ignored. */
  at(x: number, y: number, z?: number): readonly Zone[] {
    let found = NONE;
    for (const zone of this.cells[cellOf(y) * CELLS + cellOf(x)] ?? NONE) {
      if (contains(zone, x, y, z)) found = [...found, zone];
    }
    return found;
  }
}
