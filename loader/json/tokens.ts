import { createScanner } from 'jsonc-parser';

export interface Token {
  /** As written; empty at the end of the file. */
  text: string;
  /** Set for a string, a number, `true`, `false` and `null`. */
  value?: string | number | boolean | null;
  /** What is wrong with the token itself. */
  flaw?: string;
  offset: number;
  column: number;
  startsLine: boolean;
}

const COMMENT = String.raw`//.*|/\*[^]*?(?:\*/|$)`;
/** A longer string is left as it is, since matching it would overflow the stack. */
const MANY = '{0,10000}';
/** What follows a quote shows that it really closes a string. */
const CLOSES = String.raw`(?=[^\S\n]*(?:[,:\]}/\n]|$))`;
/** It may hold curly quotes. */
const STRAIGHT_STRING = String.raw`"(?:[^"\\\n]|\\.)${MANY}"${CLOSES}`;
const LETTER = String.raw`(?:[^"“”\\\n]|\\.)`;
/** A pair of curly quotes inside it is text. */
const CURLY_STRING = String.raw`["“”„]((?:${LETTER}|“(?![\s,:\]}])${LETTER}${MANY}”)${MANY}(?=”${CLOSES})|${LETTER}${MANY})["“”]`;
/** Taken whole, so that each escaped quote in it does not start the search again. */
const UNCLOSED = String.raw`["“”„][^\n]*`;
const TYPOGRAPHY = new RegExp(
  String.raw`(${COMMENT}|${STRAIGHT_STRING})|${CURLY_STRING}|(${UNCLOSED})|[^\S\n ][^\S\n]*|\u200b`,
  'g',
);
const SPACES = / +/y;
const LITERAL = /^(?:true|false|null|-?\d+(?:\.\d+)?(?:e[+-]?\d+)?)$/i;

/** Undoes what a word processor does to quotes and spaces, and keeps every offset. */
function straighten(text: string): string {
  return text.replace(
    TYPOGRAPHY,
    (whole, kept?: string, inside?: string, unclosed?: string) =>
      kept ?? unclosed ?? (inside === undefined ? ' '.repeat(whole.length) : `"${inside}"`),
  );
}

function readToken(text: string, unescaped: string, flawed: boolean): Pick<Token, 'value' | 'flaw'> {
  if (text.startsWith('/*')) return { flaw: 'This comment never ends. Close it with */.' };
  if (text.startsWith('"')) {
    if (!flawed) return { value: unescaped };
    if (text.length < 2 || !text.endsWith('"')) return { flaw: 'A closing quote is missing on this line.' };
    return { flaw: 'This text holds a lone backslash or a control character. Write a backslash as \\\\.' };
  }
  return LITERAL.test(text) ? { value: JSON.parse(text.toLowerCase()) } : {};
}

/** Every token but comments, and then one for the end of the file. */
export function tokenize(original: string): Token[] {
  const text = straighten(original).replaceAll('\t', ' ');
  const scanner = createScanner(text, false);
  const tokens: Token[] = [];
  let lastLine = -1;
  while (scanner.getPosition() < text.length) {
    // The scanner would gather a run of spaces into a string, a letter at a time.
    SPACES.lastIndex = scanner.getPosition();
    if (SPACES.test(text)) scanner.setPosition(SPACES.lastIndex);
    scanner.scan();
    const offset = scanner.getTokenOffset();
    const written = text.slice(offset, scanner.getPosition());
    const flawed = Boolean(scanner.getTokenError());
    if (!written.trim() || (/^\/[/*]/.test(written) && !flawed)) continue;
    const line = scanner.getTokenStartLine();
    const column = scanner.getTokenStartCharacter();
    const read = readToken(written, scanner.getTokenValue(), flawed);
    tokens.push({ text: written, offset, column, startsLine: line !== lastLine, ...read });
    lastLine = line;
  }
  tokens.push({ text: '', offset: text.trimEnd().length, column: 0, startsLine: true });
  return tokens;
}
