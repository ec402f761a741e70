import { Camera } from '../../client/camera.ts';
import { type NativeTable, clientNative as native } from '../native.ts';

const ORDER_ZXY = 2;

export const cameraNatives: NativeTable = {
  GetFinalRenderedCamCoord: native([], 'vector', ({ side }) => side.part(Camera).rendered.position),
  GetFinalRenderedCamRot: native(['int'], 'vector', ({ side }, order) => {
    if (order !== ORDER_ZXY) throw new Error(`the headless host does not model the rotation order ${order}`);
    return side.part(Camera).rendered.rotation;
  }),
  GetFinalRenderedCamFov: native([], 'float', ({ side }) => side.part(Camera).fov),
};
