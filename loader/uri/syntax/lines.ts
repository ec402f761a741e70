import type { Report } from '../../diagnostics.ts';
import type { Source } from '../../text.ts';
import type { Work } from '../../work.ts';
import { QUOTES } from './phrase.ts';
import { type Complain, readTokens, skipBlanks, type Token } from './tokens.ts';

export interface Indent {
  tabs: number;
  spaces: number;
}

/** A line that says something, with the lines that continue it. */
export interface Line {
  number: number;
  indent: Indent;
  head: Token;
  parameters: Token[];
  /** Ends in `;`. */
  chains: boolean;
  /** The offset of the first parameter that stands on a later line. */
  continuedAt?: number;
}

export interface Script {
  file: string;
  source: Source;
  lines: Line[];
}

export function complainTo(report: Report, source: Source): Complain {
  return (code, offset, message) => report.error(code, source.placeAt(offset), message);
}

/** Each line of a text, with its offset and its number. */
export function* eachLine(text: string): Generator<[line: string, offset: number, number: number]> {
  let offset = 0;
  for (const [index, line] of text.split('\n').entries()) {
    yield [line, offset, index + 1];
    offset += line.length + 1;
  }
}

function measure(blanks: string): Indent {
  const tabs = blanks.replace(/[^\t]/g, '').length;
  return { tabs, spaces: blanks.replace(/\P{Zs}/gu, '').length };
}

/** Needs no vocabulary. A token that could not be read is reported, and kept as `broken`. */
export function* readLines(text: string, complain: Complain): Work<Line[]> {
  const lines: Line[] = [];
  for (const [line, offset, number] of eachLine(text)) {
    if (number % 100 === 0) yield 0.5;
    const start = skipBlanks(line, 0);
    const { tokens, chains } = readTokens(line, offset, start, complain);
    const previous = lines.at(-1);
    if (previous && (tokens.length === 0 || QUOTES.includes(line[start]))) {
      for (const token of tokens) previous.parameters.push(token);
      if (tokens.length > 0) previous.continuedAt ??= tokens[0].offset;
      previous.chains ||= chains;
    } else if (tokens.length > 0) {
      lines.push({
        number,
        indent: measure(line.slice(0, start)),
        head: tokens[0],
        parameters: tokens.slice(1),
        chains,
      });
    }
  }
  return lines;
}
