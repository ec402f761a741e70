import { defineComponent, field } from '../ecs/index.ts';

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
