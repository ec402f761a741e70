import { defineComponent, defineService, type Entity, field } from '../../../ecs/index.ts';
import type { Wardrobe } from './wardrobe.ts';

export interface StageState {
  /** Entities that have a place in the budget but no body yet, nearest first. */
  waiting: Entity[];
  readonly wardrobe: Wardrobe;
}

export const Stage = defineService<StageState>('Stage');

/** The start of the walk that a body was last sent on. */
export const Steered = defineComponent('Steered', { fields: { since: field.f64(-1) } });
