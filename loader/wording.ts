import { closest, distance } from 'fastest-levenshtein';

const MOST_LISTED = 20;
const LONGEST_SHOWN = 60;
/** Comparing costs the product of the lengths, and nobody mistypes a name this long. */
const LONGEST_GUESSED = 200;
const SHORT_WORD = 5;

const sorted = (word: string): string => [...word].sort().join('');
const isRearranged = (a: string, b: string): boolean => sorted(a) === sorted(b) || a.startsWith(b) || b.startsWith(a);

/** The known name that `word` is probably a slip for. */
export function nearest(word: string, known: readonly string[]): string | undefined {
  if (known.length === 0 || word.length > LONGEST_GUESSED) return undefined;
  const typed = word.toLowerCase();
  const lowered = known.map((name) => name.toLowerCase());
  const best = closest(typed, lowered);
  const tolerance = Math.min(typed.length - 1, Math.max(2, Math.floor(typed.length / 3)));
  const changes = distance(typed, best);
  // Two changes make most short words into another, as "Yes" into "set", so they must be a swap or an ending.
  const isOtherWord = changes > 1 && typed.length <= SHORT_WORD && !isRearranged(typed, best);
  return changes <= tolerance && !isOtherWord ? known[lowered.indexOf(best)] : undefined;
}

/** A sentence to append, with its leading space: the likely name, or else the choices when they are few. */
export function suggest(word: string, known: readonly string[]): string {
  const guess = nearest(word, known);
  if (guess) return ` Did you mean "${guess}"?`;
  return known.length > 0 && known.length <= MOST_LISTED ? ` Choose from ${known.join(', ')}.` : '';
}

/** A value as a message quotes it. */
export function show(value: unknown): string {
  const text = typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? 'nothing');
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
}
