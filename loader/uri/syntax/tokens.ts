import type { DiagnosticCode } from '../../diagnostics.ts';
import { type Expression, parseExpression } from '../expression/index.ts';
import type { Template } from '../program.ts';
import { findClosingQuote, NAME, QUOTES, toTemplate } from './phrase.ts';

type Meaning =
  | { kind: 'word' | 'any' }
  | { kind: 'number'; value: number }
  | { kind: 'phrase'; template: Template }
  | { kind: 'variable' | 'key'; name: string }
  | { kind: 'expression'; expression: Expression }
  | { kind: 'pair'; name: string; value: Token }
  /** Already reported. */
  | { kind: 'broken' };

/** `offset` and `end` count from the start of the file. `text` is as written, with accents composed. */
export type Token = Meaning & { text: string; offset: number; end: number };

export type Complain = (code: DiagnosticCode, offset: number, message: string) => void;

/** Spaces of every kind, and the invisible marks that pasting or joining files leaves behind. */
const BLANK = String.raw`\s\u200b\u200e\u200f\u2060\x1a`;
export const KEY = String.raw`[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.\-]*`;

const BLANKS = new RegExp(`[${BLANK}]*`, 'y');
const WORD = new RegExp(`[^${BLANK};${QUOTES}]*`, 'y');
const FIELD = /[\p{L}_][\p{L}\p{M}\p{N}_]*=/uy;
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const VARIABLE = new RegExp(String.raw`^\$(${NAME})(.*)`, 'u');
const TRANSLATION = new RegExp(String.raw`^\.${KEY}$`, 'u');

function skip(pattern: RegExp, line: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(line) ? pattern.lastIndex : from;
}

export function skipBlanks(line: string, from: number): number {
  return skip(BLANKS, line, from);
}

/** A number, also in parentheses or with the dash that a word processor makes of a minus. */
export function readNumber(text: string): number | undefined {
  const plain = text.replace(/^\((.*)\)$/, '$1').replace(/^[−–]/, '-');
  // Adding 0 turns -0 into 0.
  return NUMBER.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) + 0 : undefined;
}

function classify(text: string): Meaning {
  if (text === '_') return { kind: 'any' };
  const value = readNumber(text);
  if (value !== undefined) return { kind: 'number', value };
  if (TRANSLATION.test(text)) return { kind: 'key', name: text.slice(1) };
  const [, name, rest] = VARIABLE.exec(text) ?? [];
  if (!name) return { kind: 'word' };
  return rest ? { kind: 'phrase', template: toTemplate(text) } : { kind: 'variable', name };
}

function findClosingBrace(line: string, start: number): number {
  let closers = '';
  for (let index = start + 1; index < line.length; index++) {
    const char = line[index];
    if (closers) {
      if (char === '\\') index++;
      else if (closers.includes(char)) closers = '';
    } else if (char === '}') return index;
    else closers = [QUOTES, "'‘’"].find((quotes) => quotes.includes(char)) ?? '';
  }
  // A quote was left open, which the expression's parser explains best.
  return line.indexOf('}', start);
}

/** Splits one line, which starts at `base` in its file, from the index `from`. `chains` tells of a trailing `;`. */
export function readTokens(
  line: string,
  base: number,
  from: number,
  complain: Complain,
): { tokens: Token[]; chains: boolean } {
  const make = (meaning: Meaning, start: number, end: number): Token =>
    Object.assign(meaning, { text: line.slice(start, end).normalize(), offset: base + start, end: base + end });

  function giveUp(code: DiagnosticCode, start: number, message: string): Token {
    complain(code, base + start, message);
    return make({ kind: 'broken' }, start, line.length);
  }

  function readPhrase(start: number): Token {
    const close = findClosingQuote(line, start);
    if (close >= 0)
      return make({ kind: 'phrase', template: toTemplate(line.slice(start + 1, close)) }, start, close + 1);
    const fix = 'End it with " on the same line. Inside a phrase, write a quote as \\" and a new line as \\n.';
    return giveUp('unclosed-quote', start, `This phrase has no closing quote. ${fix}`);
  }

  function readExpression(start: number): Token {
    const close = findClosingBrace(line, start);
    if (close < 0)
      return giveUp('unclosed-brace', start, 'This expression is not closed. End it with } on the same line.');
    const parsed = parseExpression(line.slice(start + 1, close).normalize());
    if ('kind' in parsed) return make({ kind: 'expression', expression: parsed }, start, close + 1);
    complain('expression-syntax', base + Math.min(close, start + 1 + parsed.offset), parsed.message);
    return make({ kind: 'broken' }, start, close + 1);
  }

  function readValue(start: number): Token {
    if (QUOTES.includes(line[start])) return readPhrase(start);
    if (line[start] === '{') return readExpression(start);
    const end = skip(WORD, line, start);
    return make(classify(line.slice(start, end).normalize()), start, end);
  }

  function readToken(start: number): Token {
    const after = skip(FIELD, line, start);
    if (after === start || after === line.length) return readValue(start);
    const value = readValue(after);
    const name = line.slice(start, after - 1).normalize();
    return make(value.kind === 'broken' ? { kind: 'broken' } : { kind: 'pair', name, value }, start, value.end - base);
  }

  const tokens: Token[] = [];
  let semicolon = -1;
  for (let at = skipBlanks(line, from); at < line.length && !line.startsWith('//', at); at = skipBlanks(line, at)) {
    if (line[at] === ';') {
      semicolon = at++;
      continue;
    }
    const token =
      semicolon < 0
        ? readToken(at)
        : giveUp(
            'misplaced-semicolon',
            semicolon,
            'A ";" must end its line. Start a new line, or put the text in quotes.',
          );
    tokens.push(token);
    at = token.end - base;
  }
  return { tokens, chains: semicolon >= 0 };
}
