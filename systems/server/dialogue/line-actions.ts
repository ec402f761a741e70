import { MAX_INPUT_LENGTH } from '../../../components/dialogue.ts';
import { param } from '../../../loader/uri/vocabulary.ts';
import { type Action, defineAction } from '../trees/action.ts';
import { Bubbles } from './bubbles.ts';
import { Conversations } from './conversations.ts';
import { inLanguageOf } from './lines.ts';

const BUBBLE_MS = 4000;

/** The actions that put words before a player. */
export const lineActions: Action[] = [
  defineAction({
    name: 'tell',
    aliases: ['say'],
    help: 'Says a line and waits for the player, or goes on by itself after ms. In a behaviour it shows a speech bubble for ms, or 4 seconds.',
    parameters: { text: param.localText(), ms: param.number({ optional: true, min: 0 }) },
    run(world, { text, ms }, { mode, npc, player }) {
      if (mode === 'interaction')
        return world.service(Conversations).put(player, { type: 'tell', text: inLanguageOf(world, player, text), ms });
      world.service(Bubbles).set(npc, { text, until: world.time + (ms ?? BUBBLE_MS), isNew: true });
      return 1;
    },
  }),
  defineAction({
    name: 'ask',
    help: 'Asks a question, and follows the branch of the answer that the player picks.',
    only: 'interaction',
    parameters: { title: param.text(), answers: param.text({ repeats: true }) },
    results: ["the answer's number; cancelling is one past the last"],
    countResults: ({ operands: { answers } }) => (Array.isArray(answers) ? answers.length + 1 : undefined),
    run: (world, { title, answers }, { player }) =>
      world
        .service(Conversations)
        .put(player, { type: 'ask', text: title, options: answers }, (reply) => Number(reply ?? answers.length + 1)),
  }),
  defineAction({
    name: 'input',
    help: `Has the player type a text, of ${MAX_INPUT_LENGTH} characters at most, into a variable that lasts for this talk.`,
    only: 'interaction',
    parameters: {
      variable: param.variable({ scope: 'run' }),
      text: param.text(),
      placeholder: param.text({ default: '' }),
      suggestion: param.text({ default: '' }),
      maxLength: param.integer({ default: MAX_INPUT_LENGTH, min: 1 }),
    },
    results: ['entered', 'cancelled'],
    run(world, { variable, text, placeholder, ...asked }, context) {
      const maxLength = Math.min(asked.maxLength, MAX_INPUT_LENGTH);
      const suggestion = asked.suggestion.slice(0, maxLength);
      return world
        .service(Conversations)
        .put(context.player, { type: 'input', text, placeholder, suggestion, maxLength }, (reply) => {
          if (reply === null) return 2;
          context.set(variable, reply, 'run');
          return 1;
        });
    },
  }),
  defineAction({
    name: 'me',
    help: 'Shows what the NPC does, rather than says, and waits for the player.',
    only: 'interaction',
    parameters: { text: param.text({ repeats: true }) },
    run: (world, { text }, { player }) =>
      world.service(Conversations).put(player, { type: 'me', text: text.join(' ') }),
  }),
];
