import type { Line } from '../syntax/lines.ts';

// What people bring from other languages, and from coordinates copied in the game. Each explains a line that has failed.

const COMMENT = /^(?:#|--|\/\*)/;
const COMMENT_FIX = 'A comment starts with //.';
const OPERATOR = /^(?:[=~!<>]=|[<>+*/-]|and|or|not)$/;
const BLOCK_WORD = /^(?:else|elseif|elif|then|end|endif):?$/i;

/** For a first word that means nothing here. */
export function explainHead({ head: { text } }: Line): string | undefined {
  if (COMMENT.test(text)) return COMMENT_FIX;
  if (!BLOCK_WORD.test(text)) return undefined;
  return 'Remove it: under "if", the first indented line runs when it is true and the second when it is false.';
}

/** For parameters that do not fit. */
export function explainParameters({ parameters }: Line): string | undefined {
  const words = parameters.flatMap(({ kind, text }) => (kind === 'word' ? [text] : []));
  const has = (pattern: RegExp): boolean => words.some((word) => pattern.test(word));
  if (has(COMMENT)) return COMMENT_FIX;
  if (has(/^vec(?:tor)?\d\(/i)) return 'Leave out "vector" and its brackets, and keep the numbers.';
  if (has(/^-?\d+\.\d*,-?\d|^-?[\d.]+,-?[\d.]+,-?\d/)) return 'Put a space between the numbers.';
  if (has(/^['‘`]/)) return 'A text goes in "double quotes".';
  if (has(OPERATOR) && parameters.some(({ kind }) => kind === 'variable'))
    return 'A sum or a comparison goes in braces, as in {$count + 1}.';
  return has(/^=$/) ? 'Leave out the "=", or in name=value the spaces around it.' : undefined;
}
