import { defineEvent } from 'tallgrass';

export const Motd = defineEvent<{ text: string }>('motd');
