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

/** What a ped is doing. Each native that gives one brings its own `step`. */
export interface Task {
  readonly name: string;
  /** Runs once a frame, and says whether the task goes on. */
  step(ped: Ped, seconds: number): boolean;
}

export function wrapHeading(degrees: number): number {
  return degrees >= 0 && degrees < 360 ? degrees : ((degrees % 360) + 360) % 360;
}

/** A ped that a script has made on one client. */
export class Ped {
  position: Vec3;
  heading = 0;
  task: Task | undefined;
  /** Its movement clip set, if a script has set one. */
  clipSet: string | undefined;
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
    if (this.task && !this.task.step(this, seconds)) this.task = undefined;
    const { x, y } = this.position;
    if (this.isStanding || !client.isStreamedIn(x, y)) return;
    const { terrain } = client.platform;
    const ground = terrain.groundZ(x, y);
    this.position = { x, y, z: Math.max(ground + PELVIS, terrain.waterZ(x, y) ?? ground) };
    this.isStanding = true;
  }

  /** Moves up to `metres` towards the target, and says whether it has arrived. */
  approach(target: Vec3, metres: number): boolean {
    const { x, y, z } = this.position;
    const dx = target.x - x;
    const dy = target.y - y;
    const share = metres / Math.hypot(dx, dy);
    const hasArrived = !(share < 1);
    this.place(hasArrived ? { ...target } : { x: x + dx * share, y: y + dy * share, z });
    if (!hasArrived) this.face((Math.atan2(-dx, dy) * 180) / Math.PI);
    return hasArrived;
  }
}

/** A client's ped pool: the player, the ambient crowd, and what scripts create. */
export class PedPool {
  readonly local = new Map<number, Ped>();
  /** Objects and vehicles, which the natives for any entity reach too. They take no place in the ped pool. */
  readonly others = new Map<number, Ped>();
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

  createOther(model: string, position: Vec3): Ped {
    const entity = new Ped(this.nextHandle++, model, position);
    this.others.set(entity.handle, entity);
    return entity;
  }

  get(handle: number): Ped {
    const ped = this.local.get(handle) ?? this.others.get(handle);
    if (ped) return ped;
    throw new Error(this.has(handle) ? `${handle} is not a ped that a script made` : `entity ${handle} does not exist`);
  }

  has(handle: number): boolean {
    const isAmbient = handle >= FIRST_AMBIENT && handle < FIRST_AMBIENT + this.client.ambientPeds;
    return handle === PLAYER_PED || isAmbient || this.local.has(handle) || this.others.has(handle);
  }

  handles(): number[] {
    const ambient = Array.from({ length: this.client.ambientPeds }, (_, index) => FIRST_AMBIENT + index);
    return [PLAYER_PED, ...ambient, ...this.local.keys()];
  }

  delete(handle: number): void {
    this.local.delete(handle);
    this.others.delete(handle);
  }
}
