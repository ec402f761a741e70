import { defineComponent } from './component.ts';
import { field } from './fields.ts';

/**
 * Where an entity stands: X east, Y north, Z up, heading in degrees counter-clockwise from north. It travels with an
 * entity's `nearby` components, but does not by itself make the entity visible to anyone.
 */
export const Position = defineComponent('Position', {
  fields: { x: field.f32(), y: field.f32(), z: field.f32(), heading: field.f32(), bucket: field.i32() },
  replicate: 'nearby',
});

/** On a client, marks the entity of that client's own player. */
export const Self = defineComponent('Self', { mirror: true });
