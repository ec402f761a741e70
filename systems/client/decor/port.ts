import type { Marker } from '../../../components/decor.ts';
import { defineService, type ValuesOf } from '../../../ecs/index.ts';
import type { Point3 } from '../../shared/geometry.ts';

export interface DecorPort {
  /** Whether the game or the server has an object model of that name. */
  isProp(model: string): boolean;
  /** A local, frozen object. `undefined` if the game refuses. */
  createProp(model: string, at: Point3, heading: number): number | undefined;
  propExists(handle: number): boolean;
  deleteProp(handle: number): void;
  addBlip(at: Point3, look: { label: string; sprite: number; colour: number }): number;
  removeBlip(handle: number): void;
  /** For this frame. */
  drawMarker(marker: ValuesOf<typeof Marker>): void;
}

export const GameDecor = defineService<DecorPort>('GameDecor');
