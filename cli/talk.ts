import { Command, InvalidArgumentError } from 'commander';
import { toLocale } from '../components/dialogue.ts';
import { messageOf } from '../ecs/log.ts';
import { SHIPPED_CONTENT } from '../sim/paths.ts';
import { RESOURCE } from '../sim/session.ts';
import { type TalkLine, Visit } from '../sim/talk.ts';
import { startTalkSession } from '../sim/talk-content.ts';
import { addonOption } from './options.ts';
import { reportContentProblems, reportFailures } from './session-report.ts';
import { Answers, answersOption } from './talk-answers.ts';
import { dismissPages } from './talk-pages.ts';

interface TalkOptions {
  locale?: string;
  answers?: string[];
  addon?: string[];
  json?: boolean;
}

function localeOption(text: string): string {
  const locale = toLocale(text);
  if (!locale) throw new InvalidArgumentError('Expected a language such as es or es_ES.');
  return locale;
}

function toJson({ type, text, options }: TalkLine): string {
  return JSON.stringify(type === 'ask' ? { type, text, options } : { type, text });
}

function toText({ type, speaker, text, options, placeholder, suggestion }: TalkLine): string {
  const hint = suggestion || placeholder;
  const head = type === 'me' ? `* ${speaker} ${text}` : `${speaker}: ${text}${hint && ` (${hint})`}`;
  const lines = [head, ...options.map((option, index) => `  ${index + 1}. ${option}`)];
  // Content must not steer the terminal.
  return lines.join('\n').replace(/[^\n\P{Cc}]/gu, ' ');
}

async function talk(npc: string, path: string, { locale, answers: given, addon, json }: TalkOptions): Promise<void> {
  const session = await startTalkSession(path, addon);
  const answers = new Answers(given);
  reportContentProblems(session);
  try {
    const visit = new Visit(session, npc);
    for (const { client } of session.host.players)
      if (client) dismissPages(client.nui(RESOURCE), (id) => console.error(`(The page ${id} opens, and is closed.)`));
    await visit.play(locale ?? session.content.config.locale, async (line) => {
      console.log(json ? toJson(line) : toText(line));
      if (line.type === 'tell' || line.type === 'me') return 1;
      const reply = await answers.replyTo(line);
      if (given && !json) console.log(`> ${reply ?? 'cancel'}`);
      return reply;
    });
    if (json) console.log(JSON.stringify({ type: 'end' }));
    if (given?.length) console.error(`The talk ended without these answers: ${given.join(', ')}.`);
  } finally {
    reportFailures(session);
    answers.close();
    session.close();
  }
}

export function talkCommand(): Command {
  return new Command('talk')
    .description("play an NPC's interaction in the terminal, on the built resource")
    .argument('<npc>', 'the name of the NPC')
    .argument('[path]', 'a content folder or one .uri file (default: the shipped content)')
    .option('--locale <language>', "the player's language, such as es (default: the content's)", localeOption)
    .option('--answers <list>', 'answers, between commas: a number for ask, a text for input, or cancel', answersOption)
    .addOption(addonOption())
    .option('--json', 'print each step as a line of JSON')
    .action(async (npc: string, path: string | undefined, options: TalkOptions) => {
      // Exiting, unlike dying of the signal, lets the temporary folders be removed.
      process.once('SIGINT', () => process.exit(130));
      try {
        await talk(npc, path ?? SHIPPED_CONTENT, options);
      } catch (error) {
        // Not process.exit, which would cut off what a pipe has yet to take.
        console.error(`error: ${messageOf(error)}`);
        process.exitCode = 1;
      }
    });
}
