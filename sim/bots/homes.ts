import type { Random } from '../../ecs/random.ts';
import type { Point } from '../../systems/shared/geometry.ts';
import type { Landscape } from '../landscape.ts';

const CITY = { minX: -1500, maxX: 1000, minY: -2000, maxY: 500 };
const ISLAND = { minX: -3000, maxX: 4000, minY: -3000, maxY: 7000 };
const CITY_SHARE = 0.6;

export const TRIES_FOR_LAND = 30;

export function isLand({ x, y }: Point, landscape: Landscape): boolean {
  const isOnIsland = x >= ISLAND.minX && x <= ISLAND.maxX && y >= ISLAND.minY && y <= ISLAND.maxY;
  return isOnIsland && !landscape.isWater(x, y);
}

/** A point on land: in the city six times out of ten, and otherwise anywhere on the island. */
export function pickHome(random: Random, landscape: Landscape): Point {
  const { minX, maxX, minY, maxY } = random.chance(CITY_SHARE) ? CITY : ISLAND;
  for (let tries = TRIES_FOR_LAND; ; tries--) {
    const point = { x: random.between(minX, maxX), y: random.between(minY, maxY) };
    if (tries === 0 || isLand(point, landscape)) return point;
  }
}
