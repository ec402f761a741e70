import type { World } from '../../../ecs/index.ts';
import type { Point } from '../../shared/geometry.ts';
import { WorldContent } from '../content/content.ts';
import { Wildlife } from '../wildlife/population.ts';

export interface Chunk {
  column: number;
  row: number;
  bucket: number;
}

const keyOf = ({ column, row, bucket }: Chunk): string => `${column},${row},${bucket}`;

/** The squares by which spawns are rationed. Only a blocked one takes any memory. */
export class Chunks {
  private readonly blocked = new Map<string, Chunk>();

  constructor(private readonly world: World) {}

  get size(): number {
    return this.world.service(WorldContent).serverConfig.spawnChunkSize;
  }

  at({ x, y }: Point, bucket: number): Chunk {
    const { size } = this;
    return { column: Math.floor(x / size), row: Math.floor(y / size), bucket };
  }

  contains(chunk: Chunk, point: Point): boolean {
    const { column, row } = this.at(point, chunk.bucket);
    return column === chunk.column && row === chunk.row;
  }

  randomPointIn({ column, row }: Chunk): Point {
    const { random } = this.world;
    return { x: (column + random.next()) * this.size, y: (row + random.next()) * this.size };
  }

  countWildIn(chunk: Chunk): number {
    const { grid } = this.world.service(Wildlife);
    const { size } = this;
    // Three quarters of a side reaches just past the corners.
    const found = grid.search((chunk.column + 0.5) * size, (chunk.row + 0.5) * size, chunk.bucket, 0.75 * size);
    let count = 0;
    for (let index = 0; index < found; index++) {
      if (this.contains(chunk, { x: grid.x[grid.found[index]], y: grid.y[grid.found[index]] })) count++;
    }
    return count;
  }

  isBlocked(chunk: Chunk): boolean {
    return this.blocked.has(keyOf(chunk));
  }

  listBlocked(): Chunk[] {
    return [...this.blocked.values()];
  }

  block(chunk: Chunk): void {
    const key = keyOf(chunk);
    const minutes = this.world.service(WorldContent).serverConfig.spawnSaturedChunkTime;
    if (minutes === 0 || this.blocked.has(key)) return;
    this.blocked.set(key, chunk);
    this.world.after(minutes * 60_000, () => this.blocked.delete(key));
  }
}
