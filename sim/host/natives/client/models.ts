import { type NativeTable, clientNative as native } from '../native.ts';

const isKnown = native(['hash'], 'bool', ({ side }, hash) => side.platform.models.nameOf(hash) !== undefined);

export const modelNatives: NativeTable = {
  IsModelInCdimage: isKnown,
  IsModelValid: isKnown,
  IsModelAPed: isKnown,
  RequestModel: native(['hash'], 'void', ({ side }, hash) => side.models.request(hash)),
  HasModelLoaded: native(['hash'], 'bool', ({ side }, hash) => side.models.loadedName(hash) !== undefined),
  SetModelAsNoLongerNeeded: native(['hash'], 'void', ({ side }, hash) => side.models.release(hash)),
};
