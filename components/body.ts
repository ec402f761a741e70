import { defineComponent, field } from '../ecs/index.ts';

/** A ped's coordinates, and so every `Position`, lie about this far above its feet. */
export const PED_HEIGHT = 1;

/** A body that is drawn counts as this many metres nearer, so that none flickers at the edge of the budget. */
export const BODY_HYSTERESIS = 15;

/** How an entity looks. Each client in range makes a ped of its own for it. */
export const Body = defineComponent('Body', {
  fields: {
    model: field.string(),
    /** A stock model, for clients that do not have `model`. */
    standIn: field.string(),
    /** `ground` and `water` are known heights. With `unknown`, each client looks for the surface itself. */
    footing: field.choice(['ground', 'water', 'unknown']),
  },
  replicate: 'nearby',
});

/** On a client, the game's handle for an entity's body while it has one. */
export const Drawn = defineComponent('Drawn', { fields: { handle: field.i32() } });

export const MAX_WANDER_RADIUS = 10;

/**
 * Strolls within `radius` of its `Position`, which stays put. The path follows from the entity's id and the time, so it
 * costs no tick and no traffic; `locate` gives the present spot.
 */
export const Wander = defineComponent('Wander', {
  fields: { radius: field.f32(4, { min: 0, max: MAX_WANDER_RADIUS }), since: field.f64() },
  replicate: 'nearby',
});
