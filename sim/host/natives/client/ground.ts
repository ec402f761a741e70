import type { Client } from '../../client/client.ts';
import { type NativeTable, clientNative as native } from '../native.ts';

const NOT_IN_WATER = 8;

/** The ground and the water that covers it, where the world is streamed in. */
function probe(client: Client, x: number, y: number): { ground: number; water?: number } | undefined {
  if (!client.isStreamedIn(x, y)) return undefined;
  return client.meter.uncharged(() => {
    const ground = client.platform.terrain.groundZ(x, y);
    const water = client.platform.terrain.waterZ(x, y);
    return water !== undefined && water > ground ? { ground, water } : { ground };
  });
}

const waterHeight = native(['float', 'float', 'float', 'float?'], ['bool', 'float'], ({ side }, x, y) => {
  const water = probe(side, x, y)?.water;
  return [water !== undefined, water ?? 0];
});

export const groundNatives: NativeTable = {
  GetGroundZFor_3dCoord: native(
    ['float', 'float', 'float', 'bool'],
    ['bool', 'float'],
    ({ side }, x, y, z, onWater) => {
      const { ground, water } = probe(side, x, y) ?? {};
      const below = [onWater ? water : undefined, ground].find(
        (height) => height !== undefined && Math.fround(height) <= z,
      );
      return [below !== undefined, below ?? 0];
    },
  ),
  GetWaterHeight: waterHeight,
  GetWaterHeightNoWaves: waterHeight,
  GetSafeCoordForPed: native(
    ['float', 'float', 'float', 'bool', 'int'],
    ['bool', 'vector'],
    ({ side }, x, y, _z, _onPavement, flags) => {
      const spot = probe(side, x, y);
      if (!spot || (spot.water !== undefined && flags & NOT_IN_WATER)) return [false, { x: 0, y: 0, z: 0 }];
      return [true, { x, y, z: spot.ground }];
    },
  ),
};
