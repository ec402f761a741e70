import { defineService } from '../../../ecs/index.ts';
import type { Point3 } from '../../shared/geometry.ts';

/** Each gives `undefined` when it finds nothing, as it does wherever the world is not streamed in. */
export interface TerrainPort {
  /** The first solid surface below the point. */
  groundBelow(x: number, y: number, z: number): number | undefined;
  waterAt(x: number, y: number, z: number): number | undefined;
  /** The nearest place where a ped can walk, outdoors and on land. */
  walkableNear(x: number, y: number, z: number): Point3 | undefined;
}

export const Terrain = defineService<TerrainPort>('Terrain');
