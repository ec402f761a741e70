import { defineComponent, defineEvent, type Entity, field } from '../ecs/index.ts';
import type { LocalText } from './text.ts';

/** Something that a `.uri` definition put in the world: a person, a prop or a placed Pokémon. */
export const Npc = defineComponent('Npc', {
  fields: {
    /** Its id in content. */
    name: field.string(),
    /** What players read. */
    label: field.data<LocalText>(''),
    /** The label's offset from the entity, in metres. */
    labelOffset: field.data<readonly number[]>([0, 0, 1]),
    /** Whether it has an interaction. */
    canTalk: field.bool(),
  },
  replicate: 'nearby',
  mirror: true,
  stateBag: true,
});

/** On an NPC while any player is in its interaction. Its behaviour pauses. */
export const Engaged = defineComponent('Engaged');

/** On a player who is in an interaction. */
export const Talking = defineComponent('Talking', { fields: { npc: field.entity() }, replicate: 'owner' });

export const InteractionStarted = defineEvent<{ player: Entity; npc: Entity; name: string }>('interactionStarted');

/** `isComplete` is false when it was cut short. */
export const InteractionEnded = defineEvent<{ player: Entity; npc: Entity; name: string; isComplete: boolean }>(
  'interactionEnded',
);
