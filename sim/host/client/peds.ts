import type { Vec3 } from '../options.ts';
import type { Client } from './client.ts';

export const PLAYER_PED = 2;
const POOL_SIZE = 256;
const FIRST_AMBIENT = 1000;
const FIRST_LOCAL = 10_000;
/** A ped's coordinates are this far above its feet. */
const PELVIS = 1;

export interface PedFlags {
  invincible: boolean;
  blocksEvents: boolean;
  canRagdoll: boolean;
  diesInWater: boolean;
  frozen: boolean;
}

interface WalkTask {
  readonly name: 'goStraightToCoord';
  readonly target: Vec3;
  /** Taken as metres a second. */
  readonly speed: number;
  readonly heading: number;
  /** A ped still on its way at this time is put at the target. */
  readonly deadline: number;
}

export function wrapHeading(degrees: number): number {
  return degrees >= 0 && degrees < 360 ? degrees : ((degrees % 360) + 360) % 360;
}

/** A ped that a script has made on one client. */
export class Ped {
  position: Vec3;
  heading = 0;
  task: WalkTask | undefined;
  isDead = false;
  readonly flags: PedFlags = {
    invincible: false,
    blocksEvents: false,
    canRagdoll: true,
    diesInWater: true,
    frozen: false,
  };
  private isStanding = false;

  constructor(
    readonly handle: number,
    readonly model: string,
    /** Where the script put it, before it came to stand on the ground. */
    readonly createdAt: Vec3,
  ) {
    this.position = createdAt;
  }

  place(position: Vec3): void {
    this.position = position;
    this.isStanding = false;
  }

  face(heading: number): void {
    this.heading = wrapHeading(heading);
  }

  step(client: Client, seconds: number): void {
    if (this.flags.frozen || this.isDead) return;
    if (this.task) this.walk(this.task, client.platform.clock.now, seconds);
    const { x, y } = this.position;
    if (this.isStanding || !client.isStreamedIn(x, y)) return;
    const { terrain } = client.platform;
    const ground = terrain.groundZ(x, y);
    this.position = { x, y, z: Math.max(ground + PELVIS, terrain.waterZ(x, y) ?? ground) };
    this.isStanding = true;
  }

  private walk(task: WalkTask, now: number, seconds: number): void {
    const { x, y, z } = this.position;
    const dx = task.target.x - x;
    const dy = task.target.y - y;
    const share = (task.speed * seconds) / Math.hypot(dx, dy);
    if (share < 1 && now < task.deadline) {
      this.place({ x: x + dx * share, y: y + dy * share, z });
      this.face((Math.atan2(-dx, dy) * 180) / Math.PI);
    } else {
      this.place({ ...task.target });
      this.face(task.heading);
      this.task = undefined;
    }
  }
}

/** A client's ped pool: the player, the ambient crowd, and what scripts create. */
export class PedPool {
  readonly local = new Map<number, Ped>();
  private nextHandle = FIRST_LOCAL;

  constructor(private readonly client: Client) {}

  create(model: string, position: Vec3, heading: number): number {
    if (1 + this.client.ambientPeds + this.local.size >= POOL_SIZE) {
      this.client.crash(`the ped pool of ${POOL_SIZE} is full`);
      return 0;
    }
    const ped = new Ped(this.nextHandle++, model, position);
    ped.face(heading);
    this.local.set(ped.handle, ped);
    return ped.handle;
  }

  get(handle: number): Ped {
    const ped = this.local.get(handle);
    if (ped) return ped;
    throw new Error(this.has(handle) ? `${handle} is not a ped that a script made` : `entity ${handle} does not exist`);
  }

  has(handle: number): boolean {
    const isAmbient = handle >= FIRST_AMBIENT && handle < FIRST_AMBIENT + this.client.ambientPeds;
    return handle === PLAYER_PED || isAmbient || this.local.has(handle);
  }

  handles(): number[] {
    const ambient = Array.from({ length: this.client.ambientPeds }, (_, index) => FIRST_AMBIENT + index);
    return [PLAYER_PED, ...ambient, ...this.local.keys()];
  }

  delete(handle: number): void {
    this.local.delete(handle);
  }
}
