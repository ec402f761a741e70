import { defineService } from '../../../ecs/index.ts';
import type { Point3 } from '../../shared/geometry.ts';

export interface ModelsPort {
  /** Whether the game or the server has a ped model of that name. */
  isPed(model: string): boolean;
  /** Asks for the model, and says whether it is loaded yet. */
  load(model: string): boolean;
  release(model: string): void;
}

/** Peds that exist on this client alone. */
export interface PedsPort {
  /** All peds in the game's pool, whoever made them. */
  countAll(): number;
  /** `undefined` if the game refuses. */
  create(model: string, feet: Point3, heading: number): number | undefined;
  /** `undefined` if the ped is gone. */
  coordsOf(handle: number): Point3 | undefined;
  walk(handle: number, to: Point3, metresPerSecond: number, heading: number): void;
  delete(handle: number): void;
}

export const Models = defineService<ModelsPort>('Models');
export const Peds = defineService<PedsPort>('Peds');
