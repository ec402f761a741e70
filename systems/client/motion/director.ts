import { Drawn, PED_HEIGHT } from '../../../components/body.ts';
import {
  AnimationLength,
  Facing,
  MAX_ANIMATION_MS,
  Motion,
  Pose,
  WalkStyle,
  Warp,
} from '../../../components/motion.ts';
import { Controlled, Networked } from '../../../components/networked.ts';
import { defineService, type Entity, Position, Self, type ValuesOf, type World } from '../../../ecs/index.ts';
import { distanceBetween, type Point3 } from '../../shared/geometry.ts';
import { legOf } from '../../shared/movement.ts';
import { heightOfFeet } from '../bodies/footing.ts';
import { Peds } from '../bodies/port.ts';
import { Steered } from '../bodies/stage.ts';
import { Server } from '../network/server.ts';
import { Clips } from './clips.ts';
import { Tasks, type TasksPort } from './port.ts';

/** A local ped that took a longer way than the server's straight line has this long to get this near. */
const SETTLE_MS = 8000;
const SETTLED_WITHIN = 0.75;
const SETTLE_SPEED = 1.4;
const HOLD_CLIPS_MS = 1000;

/** What this client has told one body since it took control of it. */
interface Orders {
  task?: string;
  clipSet?: string;
  warpedAt?: number;
  settleBy?: number;
}

/** Turns intents into the game's tasks for `Controlled` bodies. It looks at a body only when something has changed. */
export class Director {
  readonly clips: Clips;
  private readonly tasks: TasksPort;
  private readonly orders = new Map<Entity, Orders>();
  private readonly due = new Set<Entity>();

  constructor(private readonly world: World) {
    this.clips = new Clips(world);
    this.tasks = world.service(Tasks);
    for (const intent of [Motion, Facing, Pose, WalkStyle, Warp]) world.watch(intent, (entity) => this.due.add(entity));
    for (const control of [Controlled, Drawn]) {
      world.watch(control, (entity) => {
        this.orders.delete(entity);
        this.due.add(entity);
      });
    }
  }

  get hasWork(): boolean {
    return this.due.size > 0 || this.clips.isHoldingAny;
  }

  direct(): void {
    const { world, due } = this;
    for (const entity of [...due]) {
      due.delete(entity);
      if (!this.directBody(entity)) due.add(entity);
    }
    this.clips.releaseUnwantedSince(world.time - HOLD_CLIPS_MS);
  }

  /** This, `style`, `settle`, `stand` and `strike` give false while there is more to do. */
  private directBody(entity: Entity): boolean {
    const { world } = this;
    const handle = world.has(entity, Controlled) ? world.get(entity, Drawn)?.handle : undefined;
    const actual = handle && world.service(Peds).coordsOf(handle);
    if (!handle || !actual) return true;
    const isLocal = !world.has(entity, Networked);
    const warp = world.get(entity, Warp);
    // A local ped is made where its entity is, so an earlier warp is behind it.
    const orders = this.orders.get(entity) ?? { warpedAt: isLocal ? warp?.since : undefined };
    this.orders.set(entity, orders);
    if (warp && warp.since !== orders.warpedAt) {
      const z = (heightOfFeet(world, entity, warp) ?? warp.z - PED_HEIGHT) + PED_HEIGHT;
      this.tasks.place(handle, { ...warp, z }, warp.heading);
      Object.assign(orders, { warpedAt: warp.since, task: undefined, settleBy: undefined });
      return false;
    }
    const isStyled = this.style(entity, handle, orders);
    if (this.walk(entity, handle, orders)) return isStyled;
    return (!isLocal || this.settle(entity, handle, actual, orders)) && this.stand(entity, handle, orders) && isStyled;
  }

  private style(entity: Entity, handle: number, orders: Orders): boolean {
    const clipSet = this.world.get(entity, WalkStyle)?.clipSet;
    if (!clipSet || clipSet === orders.clipSet) return true;
    const state = this.clips.want('set', clipSet);
    if (state === 'loading') return false;
    if (state === 'loaded') this.tasks.setWalkStyle(handle, clipSet);
    orders.clipSet = clipSet;
    return true;
  }

  /** Gives whether the entity is walking. */
  private walk(entity: Entity, handle: number, orders: Orders): boolean {
    const motion = this.world.get(entity, Motion);
    if (!motion) return false;
    const { x, y, speed, heading, since } = motion;
    const z = heightOfFeet(this.world, entity, motion) ?? motion.z;
    if (isNew(orders, `walk ${x} ${y} ${since}`)) this.tasks.walk(handle, { x, y, z }, speed, heading);
    // The time to settle counts from the end of the walk.
    orders.settleBy = Number.POSITIVE_INFINITY;
    return true;
  }

  private settle(entity: Entity, handle: number, actual: Point3, orders: Orders): boolean {
    const { world } = this;
    const at = world.get(entity, Position);
    if (!at || orders.settleBy === undefined) return true;
    orders.settleBy = Math.min(orders.settleBy, world.time + SETTLE_MS);
    if (distanceBetween(actual, at) > SETTLED_WITHIN && world.time < orders.settleBy) {
      if (isNew(orders, `settle ${at.x} ${at.y}`)) this.tasks.walk(handle, at, SETTLE_SPEED, at.heading);
      return false;
    }
    orders.settleBy = undefined;
    return true;
  }

  private stand(entity: Entity, handle: number, orders: Orders): boolean {
    const { world, tasks } = this;
    const facing = world.get(entity, Facing);
    const pose = world.get(entity, Pose);
    if (pose && !facing) return this.strike(entity, handle, pose, orders);
    if (facing) {
      if (orders.task?.startsWith('pose')) tasks.clear(handle);
      if (isNew(orders, `turn ${facing.heading} ${facing.since}`)) tasks.turn(handle, facing.heading);
    } else if (orders.task !== undefined) {
      // Only a task of ours is cleared: a networked body may have one from elsewhere.
      orders.task = undefined;
      tasks.clear(handle);
      const at = world.has(entity, Networked) || legOf(world, entity) ? undefined : world.get(entity, Position);
      if (at) tasks.turn(handle, at.heading);
    }
    if (world.has(entity, Steered)) world.set(entity, Steered, { since: -1 });
    return true;
  }

  private strike(entity: Entity, handle: number, pose: ValuesOf<typeof Pose>, orders: Orders): boolean {
    const { world, tasks } = this;
    const { kind, dictionary, name, since, timekeeper } = pose;
    const task = `pose ${name} ${since}`;
    if (orders.task === task) return true;
    if (orders.task !== undefined) tasks.clear(handle);
    orders.task = undefined;
    const state = kind === 'cower' ? undefined : this.clips.want('dictionary', dictionary);
    if (state === 'loading') return false;
    orders.task = task;
    if (kind === 'cower') tasks.cower(handle);
    const ms = state === 'loaded' ? tasks.lengthOf(dictionary, name) : 0;
    const played = Math.max(0, world.serverTime - since) / ms;
    if (ms > 0 && (kind === 'loop' || played < 1)) tasks.animate(handle, dictionary, name, kind === 'loop', played % 1);
    if (world.has(timekeeper, Self)) {
      world.service(Server).send(AnimationLength, { entity, since, ms: Math.min(ms, MAX_ANIMATION_MS) });
    }
    return true;
  }
}

function isNew(orders: Orders, task: string): boolean {
  if (orders.task === task) return false;
  orders.task = task;
  return true;
}

export const Directing = defineService<Director>('Directing');
