import { defineComponent, type Entity, field } from '../ecs/index.ts';

/** On a client, marks the few entities that have a name plate. */
export const Plate = defineComponent('Plate', { fields: { handle: field.i32() }, mirror: true });

export const PLATES_CHANNEL = 'plates';

/** The plates that are on screen, in fractions of the window. */
export type PlatePositions = [entity: Entity, x: number, y: number][];
