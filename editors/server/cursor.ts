import { NAME } from '../../loader/uri/syntax/phrase.ts';
import { KEY } from '../../loader/uri/syntax/tokens.ts';

/** A place in an open file. */
export interface Cursor {
  file: string;
  isTranslation: boolean;
  /** From 0, as are `character` and spans. */
  line: number;
  character: number;
  /** The whole of that line. */
  text: string;
}

export interface Span {
  start: number;
  end: number;
}

export const VARIABLE = new RegExp(String.raw`(?<!\\)\$(${NAME})`, 'gu');
export const TRANSLATED_KEY = new RegExp(String.raw`(?<=^\s*)\.?(${KEY})(?=\s*:)`, 'gu');

/** The match that the cursor is in or touches, with its first group as `name`. */
export function matchAt({ text, character }: Cursor, pattern: RegExp): (Span & { name: string }) | undefined {
  for (const { 0: whole, 1: name, index: start } of text.matchAll(pattern)) {
    const end = start + whole.length;
    if (start <= character && character <= end) return { name: name.normalize(), start, end };
  }
  return undefined;
}
