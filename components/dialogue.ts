import * as v from 'valibot';
import { defineComponent, defineEvent, defineRequest, field } from '../ecs/index.ts';

export const MAX_INPUT_LENGTH = 500;

/** Within this many metres of an NPC, a player is offered a talk. */
export const TALK_RANGE = 3;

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
 * an option from 1, the text typed, or null to cancel. For `tell` and `me` null ends the talk, and
 * any other value, or none, goes on to the next line.
 */
export const DialogueAnswer = defineRequest(
  'dialogue:answer',
  v.object({
    step: v.number(),
    value: v.nullish(v.union([v.number(), v.pipe(v.string(), v.maxLength(MAX_INPUT_LENGTH))])),
  }),
);

export const DialogueStart = defineRequest('dialogue:start', v.object({ npc: v.pipe(v.number(), v.safeInteger()) }));

export const DialogueLeave = defineRequest('dialogue:leave', v.nullish(v.never()));

const LOCALE = /^([a-z]{2,3})(?:[-_]([a-z\d]{2,4}))?$/i;

/** A language as people write it (`ES`, `es-es`) in the form `es` or `es_ES`; `undefined` if it is none. */
export function toLocale(text: string): string | undefined {
  const [, language, region] = LOCALE.exec(text.trim()) ?? [];
  return language && language.toLowerCase() + (region ? `_${region.toUpperCase()}` : '');
}

/** The client command by which a player chooses a language other than the game's. */
export const LANGUAGE_COMMAND = 'tallgrassLanguage';

export const ReportLocale = defineRequest('locale', v.pipe(v.string(), v.regex(LOCALE)));

// What a tree has one player's client do.
export const ClientLog = defineEvent<{ text: string }>('clientLog');
export const ClientCommand = defineEvent<{ line: string }>('clientCommand');
export const ClientWaypoint = defineEvent<{ x: number; y: number }>('clientWaypoint');
