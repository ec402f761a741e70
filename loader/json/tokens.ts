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

const COMMENT = String.raw`//.*|/\*[^]*?\*/`;
/** What follows a quote shows that it really closes a string. */
const CLOSES = String.raw`(?=[^\S\n]*(?:[,:\]}/\n]|$))`;
/** It may hold curly quotes. */
const STRAIGHT_STRING = String.raw`"(?:[^"\\\n]|\\.)*"${CLOSES}`;
const LETTER = String.raw`(?:[^"“”\\\n]|\\.)`;
/** A pair of curly quotes inside it is text. */
const CURLY_STRING = String.raw`["“”„]((?:${LETTER}|“(?![\s,:\]}])${LETTER}*”)*(?=”${CLOSES})|${LETTER}*)["“”]`;
const TYPOGRAPHY = new RegExp(String.raw`(${COMMENT}|${STRAIGHT_STRING})|${CURLY_STRING}|[^\S\n ]|\u200b`, 'g');
const LITERAL = /^(?:true|false|null|-?\d+(?:\.\d+)?(?:e[+-]?\d+)?)$/i;

/** Undoes what a word processor does to quotes and spaces, and keeps every offset. */
function straighten(text: string): string {
  return text.replace(
    TYPOGRAPHY,
    (_, kept?: string, inside?: string) => kept ?? (inside === undefined ? ' ' : `"${inside}"`),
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
