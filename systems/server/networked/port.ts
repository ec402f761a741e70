import { defineService, type Entity, type Position, type ValuesOf } from '../../../ecs/index.ts';
import type { Point3 } from '../../shared/geometry.ts';

export type Pose = ValuesOf<typeof Position>;

/** OneSync's entities, by the server's handles. Only `exists` may be given a handle that could be stale. */
export interface OneSyncPort {
  /** How many networked bodies an area may hold. */
  areaCap(): number;
  /** Whether the owner vouches that every add-on model in content is streamed. */
  hasAddonModels(): boolean;
  /** `undefined` if the game refuses. */
  createPed(model: string, at: Pose, label: Entity): number | undefined;
  delete(handle: number): void;
  exists(handle: number): boolean;
  netIdOf(handle: number): number;
  coordsOf(handle: number): Point3;
  poseOf(handle: number): Pose;
  /** The server id of the player whose client runs it, if any does. */
  ownerOf(handle: number): number | undefined;
  isDead(ped: number): boolean;
  /** 0 while the player has none. */
  pedOf(serverId: number): number;
  /** What last hurt the ped, with the server id if that is a player. */
  attackerOf(ped: number): { handle: number; serverId?: number } | undefined;
  vehicles(): number[];
  hasModel(handle: number, model: string): boolean;
  /** 0 for a free seat. */
  occupantOf(vehicle: number, seat: number): number;
}

export const OneSync = defineService<OneSyncPort>('OneSync');

const MAX_COORDINATE = 100_000;

/** A pose is whatever the owning client reported. */
export function isPlausible({ x, y, z, heading }: Pose): boolean {
  return [x, y, z, heading].every((value) => Math.abs(value) <= MAX_COORDINATE);
}
