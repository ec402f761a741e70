import { defineComponent, defineEvent, type Entity, field } from '../ecs/index.ts';

/**
 * The entity's body is a OneSync ped or vehicle rather than a local one on each client. The game moves it, and the
 * server reads its `Position` back, so `locate` gives that whatever the entity's intents are.
 */
export const Networked = defineComponent('Networked', { fields: { netId: field.u32() }, replicate: 'nearby' });

/**
 * On a client, marks a `Drawn` body whose tasks this client runs: every local body, and a networked one while this client
 * owns it. Whatever gives a body a task must give it again when this is added.
 */
export const Controlled = defineComponent('Controlled');

/** From the server to one client: ask the game for this entity's ped. */
export const TakeControl = defineEvent<{ entity: Entity }>('networked:takeControl');

/** Its networked ped has died and is not yet replaced. Until then it neither behaves nor talks. */
export const Downed = defineComponent('Downed', { fields: { since: field.f64() }, replicate: 'nearby' });

/** The state bag key that holds a networked ped's entity id. Its owner can write it, so it never decides anything alone. */
export const ENTITY_LABEL = 'tallgrass:entity';

/** What a networked body has been told to do. Whichever client owns the body carries it out. */
export const Order = defineComponent('Order', {
  fields: {
    kind: field.choice(['combat', 'enter', 'drive']),
    /** The opponent or the vehicle, and its id in the game. */
    subject: field.entity(),
    netId: field.u32(),
    seat: field.i32(-1),
    timeout: field.i32(-1),
    speed: field.f32(),
    /** The game's flags for entering or driving. */
    mode: field.i32(),
    x: field.f32(),
    y: field.f32(),
    z: field.f32(),
    stopRange: field.f32(),
  },
  replicate: 'nearby',
});
