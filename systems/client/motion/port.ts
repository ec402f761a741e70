import { defineService } from '../../../ecs/index.ts';
import type { Point3 } from '../../shared/geometry.ts';

/** An animation dictionary, or a clip set for walking. */
export type ClipKind = 'dictionary' | 'set';

export interface TasksPort {
  /** Finds its own way round obstacles. */
  walk(handle: number, to: Point3, metresPerSecond: number, heading: number): void;
  turn(handle: number, heading: number): void;
  cower(handle: number): void;
  /** `phase` is how far in to start, from 0 to 1. The dictionary must be loaded, as for `lengthOf`. */
  animate(handle: number, dictionary: string, name: string, loops: boolean, phase: number): void;
  /** In milliseconds; 0 if the dictionary has no such animation. */
  lengthOf(dictionary: string, name: string): number;
  setWalkStyle(handle: number, clipSet: string): void;
  clear(handle: number): void;
  place(handle: number, at: Point3, heading: number): void;
  isPlayerPlaying(dictionary: string, name: string): boolean;
  /** Asks for the clips, and says whether they are loaded yet. */
  load(kind: ClipKind, name: string): boolean;
  release(kind: ClipKind, name: string): void;
}

export const Tasks = defineService<TasksPort>('Tasks');
