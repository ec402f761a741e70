import type { Point3 } from '../../shared/geometry.ts';
import type { TerrainPort } from './port.ts';

/** Above the highest peak. */
const SKY = 1000;

/** How far the game searches downwards is not documented, so the first search starts not far above the guess. */
const HEADROOM = 100;

/** Shallower water is walked through. */
const WADING_DEPTH = 0.5;

/** The top surface at a point whose `z` is only a guess. */
export function findSurface(terrain: TerrainPort, { x, y, z }: Point3): ['ground' | 'water', number] | undefined {
  const ground = terrain.groundBelow(x, y, z + HEADROOM) ?? terrain.groundBelow(x, y, SKY);
  const water = terrain.waterAt(x, y, ground ?? z);
  if (water !== undefined && (ground === undefined || water > ground + WADING_DEPTH)) return ['water', water];
  return ground === undefined ? undefined : ['ground', ground];
}
