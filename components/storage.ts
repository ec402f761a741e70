import { defineEvent, type Entity } from '../ecs/index.ts';

/** The player's records and saved components are now another character's. Read again whatever you hold of them. */
export const CharacterChanged = defineEvent<{ player: Entity }>('characterChanged');
