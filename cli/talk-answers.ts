import { createInterface, type Interface } from 'node:readline';
import { show } from '../loader/wording.ts';
import type { TalkLine } from '../sim/talk.ts';
import { type Reply, toReply } from '../systems/server/dialogue/lines.ts';

const CANCEL = 'cancel';

/** Splits at commas. `\,` is a comma within an answer. */
export function answersOption(text: string): string[] {
  return text === '' ? [] : text.split(/(?<!\\),/).map((answer) => answer.replaceAll('\\,', ','));
}

function read(line: TalkLine, answer: string): Reply | undefined {
  if (answer.trim() === CANCEL) return null;
  return toReply(line, line.type === 'ask' && /^\s*\d+\s*$/.test(answer) ? Number(answer) : answer);
}

function expected({ type, options, maxLength }: TalkLine): string {
  const fitting = type === 'ask' ? `a number from 1 to ${options.length}` : `a text of up to ${maxLength} characters`;
  return `${fitting}, or "${CANCEL}"`;
}

/** The player's side of a talk: the answers given in advance, or else lines from standard input. */
export class Answers {
  private terminal: { reader: Interface; lines: AsyncIterator<string> } | undefined;

  constructor(private readonly given: string[] | undefined) {}

  /** Someone at a terminal is asked again after a bad answer. Otherwise it throws. */
  async replyTo(line: TalkLine): Promise<Reply> {
    for (;;) {
      const answer = this.given ? this.given.shift() : await this.readLine();
      if (answer === undefined)
        throw new Error(`The answers ran out at ${show(line.text)}. Add to --answers ${expected(line)}.`);
      const reply = read(line, answer);
      if (reply !== undefined) return reply;
      const problem = `${show(answer)} is no answer to ${show(line.text)}. Give ${expected(line)}.`;
      if (this.given || !process.stdin.isTTY) throw new Error(problem);
      console.error(problem);
    }
  }

  close(): void {
    this.terminal?.reader.close();
  }

  private async readLine(): Promise<string | undefined> {
    if (!this.terminal) {
      const reader = createInterface({ input: process.stdin, terminal: false });
      this.terminal = { reader, lines: reader[Symbol.asyncIterator]() };
    }
    if (process.stdin.isTTY) process.stderr.write('> ');
    return (await this.terminal.lines.next()).value;
  }
}
