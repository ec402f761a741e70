import { Body } from '../../../components/body.ts';
import { Warp } from '../../../components/motion.ts';
import { Downed, Networked, Order } from '../../../components/networked.ts';
import {
  createSpatialIndex,
  type Dispose,
  defineComponent,
  defineService,
  type Entity,
  field,
  type Grid,
  Position,
  type World,
} from '../../../ecs/index.ts';
import { distanceBetween, type Point3 } from '../../shared/geometry.ts';
import { stop } from '../motion/tasks.ts';
import { whereIs } from '../npcs/senses.ts';
import { Players } from '../players/roster.ts';
import { bodyRange, keepOwnerNear, taskRange } from './owners.ts';
import { isPlausible, OneSync, type OneSyncPort, type Pose } from './port.ts';

/** OneSync's scope: a client is sent every networked ped this near. */
const AREA_RADIUS = 424;
const REPLACE_AFTER_MS = 20_000;
/** A new ped's health is not to be believed until its first owner has reported it. */
const SETTLING_MS = 3000;
/** Metres a second, above any car. */
const MAX_SPEED = 150;
/** The names of the game's own ped models. */
const STOCK_MODEL = /^(a_c|[agsu]_[fm]_[moy]|cs|csb|hc|ig|mp|player)_/i;

/** On an entity that is to have a networked body whenever a player is near and its area has room. */
export const WantsNetworked = defineComponent('WantsNetworked', {
  fields: {
    /** Open requests, and whether a tree wants the body for as long as the entity lasts. */
    requests: field.u32(),
    isKept: field.bool(),
    notBefore: field.f64(),
  },
});

interface Ped {
  readonly handle: number;
  readonly createdAt: number;
  /** The entity's `Position` as last written here, and when. */
  pose: Pose;
  readAt: number;
}

/** The OneSync peds that stand in for local bodies. */
export class NetworkedPeds {
  private readonly peds = new Map<Entity, Ped>();
  private readonly port: OneSyncPort;
  private readonly grid: Grid;

  constructor(private readonly world: World) {
    this.port = world.service(OneSync);
    this.grid = createSpatialIndex(world, Networked);
    world.watch(Networked, (entity, change) => {
      const ped = this.peds.get(entity);
      if (change !== 'removed' || !ped) return;
      this.peds.delete(entity);
      if (this.port.exists(ped.handle)) this.port.delete(ped.handle);
    });
    // The owner makes a short jump. A long one would read as a lie, so the ped is made afresh at the other end.
    world.watch(Warp, (entity, change) => {
      const [from, to] = [this.peds.get(entity)?.pose, world.get(entity, Warp)];
      if (change === 'removed' || !from || !to) return;
      const { x, y, z, heading } = to;
      const isNear = separation(from, to) < MAX_SPEED / 2 && from.bucket === world.get(entity, Position)?.bucket;
      if (!isNear) world.set(entity, Position, { x, y, z, heading });
    });
  }

  /**
   * Asks for a networked body, which comes at once if a player is near and the area has room. The entity goes back to a
   * local body when every request has been released. Releasing twice, or after the entity has gone, does nothing.
   */
  request(entity: Entity): Dispose {
    const { world } = this;
    let isOpen = this.want(entity, { requests: (world.get(entity, WantsNetworked)?.requests ?? 0) + 1 });
    return () => {
      const wants = isOpen ? world.get(entity, WantsNetworked) : undefined;
      isOpen = false;
      if (!wants) return;
      if (wants.requests > 1 || wants.isKept) world.set(entity, WantsNetworked, { requests: wants.requests - 1 });
      else this.giveUp(entity);
    };
  }

  /** Asks for a networked body for as long as the entity lasts, and says whether it has a living one now. */
  keep(entity: Entity): boolean {
    return (
      this.want(entity, { isKept: true }) && this.handleOf(entity) !== undefined && !this.world.has(entity, Downed)
    );
  }

  /** Whoever has asked for them. */
  giveUpAll(): void {
    for (const entity of this.world.query([WantsNetworked]).entities()) this.giveUp(entity);
  }

  /** The server's handle, which is safe to use for the rest of this tick. */
  handleOf(entity: Entity): number | undefined {
    const handle = this.peds.get(entity)?.handle;
    return handle !== undefined && this.port.exists(handle) ? handle : undefined;
  }

  entityOf(handle: number): Entity | undefined {
    return [...this.peds].find(([, ped]) => ped.handle === handle)?.[0];
  }

  /** Makes, reads back, replaces or gives up one entity's ped. */
  tend(entity: Entity): void {
    const { world, port } = this;
    const ped = this.peds.get(entity);
    const at = world.get(entity, Position);
    const diedAt = world.get(entity, Downed)?.since;
    if (!ped || !at) this.create(entity);
    else if (!port.exists(ped.handle)) this.drop(entity, REPLACE_AFTER_MS);
    else if (!this.hasPlayerWithin(at, taskRange(world))) this.drop(entity);
    else if (separation(at, ped.pose) > 1 || at.bucket !== ped.pose.bucket) this.remake(entity);
    else if (diedAt === undefined) this.readBack(entity, ped);
    else if (world.time - diedAt >= REPLACE_AFTER_MS) this.remake(entity);
  }

  private want(entity: Entity, how: { requests?: number; isKept?: boolean }): boolean {
    if (!this.world.has(entity, Body)) return false;
    this.world.set(entity, WantsNetworked, how);
    if (!this.peds.has(entity)) this.create(entity);
    return true;
  }

  private giveUp(entity: Entity): void {
    this.world.remove(entity, WantsNetworked);
    this.drop(entity);
  }

  private readBack(entity: Entity, ped: Ped): void {
    const { world } = this;
    const pose = this.port.poseOf(ped.handle);
    const moved = separation(pose, ped.pose);
    const reach = MAX_SPEED * Math.max(1, (world.time - ped.readAt) / 1000);
    if (!isPlausible(pose) || moved > reach) {
      this.drop(entity, REPLACE_AFTER_MS);
      return;
    }
    if (world.time - ped.createdAt >= SETTLING_MS && this.port.isDead(ped.handle)) {
      world.set(entity, Downed, { since: world.time });
      stop(world, entity);
    }
    keepOwnerNear(world, entity, ped.handle);
    ped.readAt = world.time;
    if (moved < 0.05 && Math.abs(pose.heading - ped.pose.heading) < 1 && pose.bucket === ped.pose.bucket) return;
    ped.pose = pose;
    world.set(entity, Position, pose);
  }

  /** At its `Position`, whatever walk it was on. */
  private remake(entity: Entity): void {
    const pose = this.world.get(entity, Position);
    this.drop(entity);
    this.create(entity, pose);
  }

  private create(entity: Entity, at?: Pose): void {
    const { world, port } = this;
    const pose = at ?? whereIs(world, entity);
    if (!pose || !this.hasPlayerWithin(pose, bodyRange(world))) return;
    const body = world.get(entity, Body);
    if (!body || world.time < (world.get(entity, WantsNetworked)?.notBefore ?? 0)) return;
    if (this.grid.search(pose.x, pose.y, pose.bucket, AREA_RADIUS) >= port.areaCap()) return;
    // The server cannot tell whether a model is streamed, and no client can show a ped whose model is not.
    const isSafe = STOCK_MODEL.test(body.model) || port.hasAddonModels();
    const handle = port.createPed(isSafe ? body.model : body.standIn || body.model, pose, entity);
    if (handle === undefined) {
      this.drop(entity, REPLACE_AFTER_MS);
      return;
    }
    this.peds.set(entity, { handle, pose, createdAt: world.time, readAt: world.time });
    world.set(entity, Position, pose);
    world.set(entity, Networked, { netId: port.netIdOf(handle) });
  }

  private drop(entity: Entity, pauseMs = 0): void {
    const { world } = this;
    world.remove(entity, Order);
    world.remove(entity, Downed);
    world.remove(entity, Networked);
    if (pauseMs > 0) world.set(entity, WantsNetworked, { notBefore: world.time + pauseMs });
  }

  private hasPlayerWithin({ x, y, bucket }: Pose, range: number): boolean {
    return this.world.service(Players).grid.search(x, y, bucket, range, 1) > 0;
  }
}

const separation = (a: Point3, b: Point3): number => Math.hypot(distanceBetween(a, b), a.z - b.z);

export const NetworkedBodies = defineService<NetworkedPeds>('NetworkedBodies');
