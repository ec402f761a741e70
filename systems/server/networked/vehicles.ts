import { defineComponent, defineService, type Entity, field, Position, type World } from '../../../ecs/index.ts';
import { distanceBetween, type Point3 } from '../../shared/geometry.ts';
import { isPlausible, OneSync, type OneSyncPort, type Pose } from './port.ts';

const LIST_EVERY_MS = 1000;
const FORGET_AFTER_MS = 300_000;

/** Wraps one of the game's vehicles, so that a variable can hold it. It never reaches a client. */
export const Vehicle = defineComponent('Vehicle', { fields: { handle: field.i32(), usedAt: field.f64() } });

/** The game's vehicles that trees have asked about. */
export class Garage {
  private readonly port: OneSyncPort;
  private readonly wrappers = new Map<number, Entity>();
  private listed: { handle: number; at: Point3 }[] = [];
  private listedAt = Number.NEGATIVE_INFINITY;

  constructor(private readonly world: World) {
    this.port = world.service(OneSync);
    const { handle } = world.store(Vehicle).fields;
    world.watch(Vehicle, (_entity, change, slot) => {
      if (change === 'removed') this.wrappers.delete(handle[slot]);
    });
  }

  /** The nearest vehicle in the same bucket whose handle passes the test. */
  closest(from: Pose, distance: number, passes: (handle: number) => boolean): Entity | undefined {
    const { port } = this;
    const near = this.list()
      .filter(({ at }) => distanceBetween(from, at) <= distance)
      .sort((a, b) => distanceBetween(from, a.at) - distanceBetween(from, b.at));
    for (const { handle } of near) {
      const pose = port.exists(handle) ? port.poseOf(handle) : undefined;
      if (pose?.bucket === from.bucket && isPlausible(pose) && passes(handle)) return this.wrap(handle, pose);
    }
    return undefined;
  }

  /** The server's handle, or `undefined` once the vehicle is gone. Counts as a use. */
  use(vehicle: Entity): number | undefined {
    const { world } = this;
    const handle = world.get(vehicle, Vehicle)?.handle;
    if (handle === undefined || !this.port.exists(handle)) return undefined;
    world.set(vehicle, Vehicle, { usedAt: world.time });
    return handle;
  }

  /** Follows a vehicle, and forgets one that is gone or long unused. */
  tend(vehicle: Entity): void {
    const { world, port } = this;
    const { handle = 0, usedAt = 0 } = world.get(vehicle, Vehicle) ?? {};
    const pose = port.exists(handle) && world.time - usedAt <= FORGET_AFTER_MS ? port.poseOf(handle) : undefined;
    if (!pose) world.destroy(vehicle);
    else if (isPlausible(pose)) world.set(vehicle, Position, pose);
  }

  private wrap(handle: number, pose: Pose): Entity {
    const vehicle = this.wrappers.get(handle) ?? this.world.spawn(Position.with(pose));
    this.wrappers.set(handle, vehicle);
    this.world.set(vehicle, Vehicle, { handle, usedAt: this.world.time });
    return vehicle;
  }

  private list(): { handle: number; at: Point3 }[] {
    const { world, port } = this;
    if (world.time - this.listedAt < LIST_EVERY_MS) return this.listed;
    this.listedAt = world.time;
    this.listed = port.vehicles().map((handle) => ({ handle, at: port.coordsOf(handle) }));
    return this.listed;
  }
}

export const Vehicles = defineService<Garage>('Vehicles');
