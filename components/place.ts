import { defineComponent, defineEvent, type Entity, field } from '../ecs/index.ts';

/** What lies where a player is. */
export const Place = defineComponent('Place', {
  fields: {
    /** Smallest first. */
    zones: field.data<readonly string[]>([]),
    biomes: field.data<readonly string[]>([]),
  },
  replicate: 'owner',
  mirror: true,
});

export const ZoneEntered = defineEvent<{ player: Entity; zone: string }>('zoneEntered');

/** Comes before any `ZoneEntered` of the same move, and also when the player leaves the server. */
export const ZoneLeft = defineEvent<{ player: Entity; zone: string }>('zoneLeft');
