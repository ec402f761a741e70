import type { TerrainPort } from '../../systems/client/ground/port.ts';

/** Leaves out isolated spots (2), interiors (4) and water (8). */
const OUTDOORS_ON_LAND = 2 | 4 | 8;

export const terrainPort: TerrainPort = {
  groundBelow(x, y, z) {
    const [isFound, height] = GetGroundZFor_3dCoord(x, y, z, false);
    return isFound ? height : undefined;
  },
  waterAt(x, y, z) {
    const [isFound, height] = GetWaterHeightNoWaves(x, y, z);
    return isFound ? height : undefined;
  },
  walkableNear(x, y, z) {
    const [isFound, point] = GetSafeCoordForPed(x, y, z, false, OUTDOORS_ON_LAND);
    return isFound ? { x: point[0], y: point[1], z: point[2] } : undefined;
  },
};
