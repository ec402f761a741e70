import { PROP } from '../../client/models.ts';
import { type NativeTable, clientNative as native } from '../native.ts';

const isKnown = native(['hash'], 'bool', ({ side }, hash) => side.platform.models.nameOf(hash) !== undefined);

export const modelNatives: NativeTable = {
  IsModelInCdimage: isKnown,
  IsModelValid: isKnown,
  IsModelAPed: native(['hash'], 'bool', ({ side }, hash) => {
    const name = side.platform.models.nameOf(hash);
    return name !== undefined && !PROP.test(name);
  }),
  // The catalogue holds no vehicle.
  IsModelAVehicle: native(['hash'], 'bool', () => false),
  RequestModel: native(['hash'], 'void', ({ side }, hash) => side.models.request(hash)),
  HasModelLoaded: native(['hash'], 'bool', ({ side }, hash) => side.models.loadedName(hash) !== undefined),
  SetModelAsNoLongerNeeded: native(['hash'], 'void', ({ side }, hash) => side.models.release(hash)),
};
