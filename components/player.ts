import { defineComponent, defineEvent, type Entity, field } from '../ecs/index.ts';

/** A connected player. The entity gains `Position` once the player has a ped. */
export const Player = defineComponent('Player', {
  fields: {
    serverId: field.u32(),
    name: field.string(),
    /** As `es` or `es_ES`; empty until the client has said. */ locale: field.string(),
  },
  replicate: 'owner',
  mirror: true,
});

/** Tells a client its own routing bucket, which the game does not. A player who has never left bucket 0 lacks it. */
export const Bucket = defineComponent('Bucket', { fields: { id: field.i32() }, replicate: 'owner' });

/** Also emitted for each player who is already online when the resource starts. */
export const PlayerJoined = defineEvent<{ player: Entity; serverId: number }>('playerJoined');

/** The entity is still whole, and is destroyed afterwards. */
export const PlayerLeft = defineEvent<{ player: Entity; serverId: number }>('playerLeft');

/** The player's client is listening, so messages now reach it. */
export const PlayerReady = defineEvent<{ player: Entity }>('playerReady');
