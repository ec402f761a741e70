import type { Vec3 } from '../options.ts';
import type { Client } from './client.ts';

const BEHIND = 4;
const ABOVE = 1;

export interface CameraPose {
  position: Vec3;
  /** Degrees: `x` is the pitch (-90 looks straight down), `y` the roll and `z` the yaw. */
  rotation: Vec3;
}

/** What one player's game renders from. Reach it with `client.part(Camera)`. */
export class Camera {
  /** While this is unset, the camera looks over the player's shoulder. */
  pose: CameraPose | undefined;
  /** Vertical, in degrees. */
  fov = 50;

  constructor(private readonly client: Client) {}

  get rendered(): CameraPose {
    if (this.pose) return this.pose;
    const { position, compassHeading } = this.client.player;
    const yaw = (compassHeading * Math.PI) / 180;
    return {
      position: {
        x: position.x + Math.sin(yaw) * BEHIND,
        y: position.y - Math.cos(yaw) * BEHIND,
        z: position.z + ABOVE,
      },
      rotation: { x: 0, y: 0, z: compassHeading > 180 ? compassHeading - 360 : compassHeading },
    };
  }
}
