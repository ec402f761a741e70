import { defineEvent } from '../ecs/index.ts';

/** From the server to one client: a notification, already in the player's language. */
export const Notice = defineEvent<{ type: 'Success' | 'Info' | 'Warn' | 'Error'; message: string }>('notice');
