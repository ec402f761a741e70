// How a value must be written depends on whether it lands inside the author's quotes, which only the whole line tells. So
// values are marked as they go in, with control characters that none can hold, and the line is finished afterwards.
const VALUE = '\u0001';
const SPACE = '\u0002';

/** A quoted argument or a bare word, as the console reads them. */
const WORD = /"(?:\\"|[^"\n])*"?|[^\s";]+/g;
const NEEDS_NO_QUOTES = /^[\p{L}\p{N}_.:+-]+$/u;

/** Swaps what could close a quote or end a command for the nearest harmless character. */
export function markValue(value: string): string {
  const harmless = value.replaceAll('"', "'").replaceAll(';', ',').replaceAll('\\', '/');
  return VALUE + harmless.replace(/[\s\p{Cc}]/gu, SPACE);
}

/** Quotes each bare word that a value would split, empty or turn into a comment. Drops the slash of a chat command. */
export function toCommandLine(marked: string): string {
  return marked.replace(/^\s*\//, '').replace(WORD, (word) => {
    if (!word.includes(VALUE)) return word;
    const plain = word.replaceAll(VALUE, '').replaceAll(SPACE, ' ');
    return word.startsWith('"') || NEEDS_NO_QUOTES.test(plain) ? plain : `"${plain}"`;
  });
}
