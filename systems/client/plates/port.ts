import { defineService } from '../../../ecs/index.ts';
import type { Point3 } from '../../shared/geometry.ts';
import type { CameraPose } from './projection.ts';

export interface SightPort {
  camera(): CameraPose;
  /** Whether the entity exists and no wall stands between it and the player. */
  isInSight(handle: number): boolean;
  /** One native call. An entity that has just been deleted reads as the origin. */
  coordsOf(handle: number): Point3;
}

export const GameSight = defineService<SightPort>('GameSight');
