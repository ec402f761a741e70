import type { Point, Point3 } from '../../shared/geometry.ts';

/** In degrees. The rotation is applied as yaw, then pitch, then roll, and the field of view is the vertical one. */
export interface CameraPose {
  position: Point3;
  pitch: number;
  roll: number;
  yaw: number;
  fov: number;
}

const RADIANS = Math.PI / 180;

/** Gives a world point's place in fractions of the window, or `undefined` when it is behind the camera. */
export function createProjection(
  { position, pitch, roll, yaw, fov }: CameraPose,
  aspect: number,
): (point: Point3) => Point | undefined {
  const [[sinPitch, cosPitch], [sinRoll, cosRoll], [sinYaw, cosYaw]] = [pitch, roll, yaw].map((degrees) => [
    Math.sin(degrees * RADIANS),
    Math.cos(degrees * RADIANS),
  ]);
  const span = 2 * Math.tan((fov * RADIANS) / 2);
  return ({ x, y, z }) => {
    const [dx, dy, dz] = [x - position.x, y - position.y, z - position.z];
    const ahead = dy * cosYaw - dx * sinYaw;
    const right = dx * cosYaw + dy * sinYaw;
    const depth = ahead * cosPitch + dz * sinPitch;
    const up = dz * cosPitch - ahead * sinPitch;
    if (depth <= 0) return undefined;
    return {
      x: 0.5 + (right * cosRoll - up * sinRoll) / (depth * span * aspect),
      y: 0.5 - (right * sinRoll + up * cosRoll) / (depth * span),
    };
  };
}
