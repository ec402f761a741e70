import * as v from 'valibot';
import { defineComponent, defineRequest, field } from '../ecs/index.ts';

export const MAX_INPUT_LENGTH = 500;

/** The line that a player has to answer. It holds that line alone: a client learns no branch that it has not reached. */
export const Dialogue = defineComponent('Dialogue', {
  fields: {
    /** Different for every line that is put to a player. An answer must repeat it. */
    step: field.u32(),
    type: field.choice(['tell', 'ask', 'input', 'me']),
    speaker: field.string(),
    text: field.string(),
    /** For `ask`. */
    options: field.data<readonly string[]>([]),
    /** For `input`. */
    placeholder: field.string(),
    suggestion: field.string(),
    maxLength: field.u16(MAX_INPUT_LENGTH),
  },
  replicate: 'owner',
  mirror: true,
});

/** On a client, marks the NPC that the talk key would address. */
export const Prompt = defineComponent('Prompt', { fields: { key: field.string('E') }, mirror: true });

/**
 * The NUI callback by which the page answers, and the request by which its client passes that on. `value` is the number of
 * an option from 1, the text typed, or null to cancel. For `tell` and `me` any value goes on to the next line.
 */
export const DialogueAnswer = defineRequest(
  'dialogue:answer',
  v.object({
    step: v.number(),
    value: v.nullish(v.union([v.number(), v.pipe(v.string(), v.maxLength(MAX_INPUT_LENGTH))])),
  }),
);
