import { defineComponent, defineService, type Entity, field } from '../../../ecs/index.ts';
import type { Wardrobe } from './wardrobe.ts';

export interface StageState {
  /** Entities that have a place in the budget but no body yet, nearest first. */
  waiting: Entity[];
  /** The peds that this client made. Any other `Drawn` is a networked body, which is not ours to delete. */
  readonly peds: Map<Entity, number>;
  readonly wardrobe: Wardrobe;
}

export const Stage = defineService<StageState>('Stage');

/** The start of the stroll that a local body was last sent on. */
export const Steered = defineComponent('Steered', { fields: { since: field.f64(-1) } });
