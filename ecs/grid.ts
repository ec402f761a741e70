import type { Slot } from './entity.ts';

/** Cells per side. Coordinates wrap round, so any position has a cell and the table never grows. */
const SIDE = 128;
const WRAP = SIDE - 1;

/** Buckets are shifted against each other, so that instances of one place do not pile into the same cells. */
const BUCKET_SHIFT = 37;

/** A uniform grid over X and Y, within routing buckets. Moving and searching allocate nothing. */
export class Grid {
  readonly x: Float32Array;
  readonly y: Float32Array;
  readonly bucket: Int32Array;
  /** The slots that the last `search` found, up to the count that it gave. */
  readonly found: Uint16Array;
  // Each cell is a doubly linked list. Slot 0 is never used, so 0 ends a list; cells are stored plus one likewise.
  private readonly heads = new Uint16Array(SIDE * SIDE + 1);
  private readonly cells: Uint16Array;
  private readonly next: Uint16Array;
  private readonly previous: Uint16Array;

  constructor(
    capacity: number,
    private readonly cellSize = 128,
  ) {
    if (capacity > 2 ** 16) throw new RangeError(`A grid holds at most ${2 ** 16} slots, not ${capacity}.`);
    this.x = new Float32Array(capacity);
    this.y = new Float32Array(capacity);
    this.bucket = new Int32Array(capacity);
    this.found = new Uint16Array(capacity);
    this.cells = new Uint16Array(capacity);
    this.next = new Uint16Array(capacity);
    this.previous = new Uint16Array(capacity);
  }

  has(slot: Slot): boolean {
    return this.cells[slot] > 0;
  }

  /** Inserts or moves. */
  place(slot: Slot, x: number, y: number, bucket: number): void {
    this.x[slot] = x;
    this.y[slot] = y;
    this.bucket[slot] = bucket;
    const cell = cellAt(Math.floor(this.x[slot] / this.cellSize), Math.floor(this.y[slot] / this.cellSize), bucket);
    if (cell === this.cells[slot]) return;
    this.remove(slot);
    const head = this.heads[cell];
    this.cells[slot] = cell;
    this.next[slot] = head;
    this.previous[slot] = 0;
    this.previous[head] = slot;
    this.heads[cell] = slot;
  }

  remove(slot: Slot): void {
    const cell = this.cells[slot];
    if (!cell) return;
    const next = this.next[slot];
    const previous = this.previous[slot];
    if (previous) this.next[previous] = next;
    else this.heads[cell] = next;
    this.previous[next] = previous;
    this.cells[slot] = 0;
  }

  isWithin(slot: Slot, x: number, y: number, bucket: number, radius: number): boolean {
    const dx = this.x[slot] - x;
    const dy = this.y[slot] - y;
    return dx * dx + dy * dy <= radius * radius && this.bucket[slot] === bucket;
  }

  /** Fills `found` with the slots within `radius`, stopping at `limit`, and gives their number. */
  search(x: number, y: number, bucket: number, radius: number, limit = Number.POSITIVE_INFINITY): number {
    const { heads, next, found, cellSize } = this;
    const firstColumn = Math.floor((x - radius) / cellSize) | 0;
    const firstRow = Math.floor((y - radius) / cellSize) | 0;
    const columns = Math.min(SIDE, Math.floor((x + radius) / cellSize) - Math.floor((x - radius) / cellSize) + 1);
    const rows = Math.min(SIDE, Math.floor((y + radius) / cellSize) - Math.floor((y - radius) / cellSize) + 1);
    let count = 0;
    for (let row = firstRow; row < firstRow + rows; row++) {
      for (let column = firstColumn; column < firstColumn + columns; column++) {
        for (let slot = heads[cellAt(column, row, bucket)]; slot !== 0; slot = next[slot]) {
          if (!this.isWithin(slot, x, y, bucket, radius)) continue;
          if (count >= limit) return count;
          found[count++] = slot;
        }
      }
    }
    return count;
  }
}

function cellAt(column: number, row: number, bucket: number): number {
  return ((column + Math.imul(bucket, BUCKET_SHIFT)) & WRAP) + (row & WRAP) * SIDE + 1;
}
