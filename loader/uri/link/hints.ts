import { advise } from '../compile/terms.ts';

/** Each search reads every known name, so a load with thousands of misses would take quadratic time. */
const MAX_SEARCHES = 100;

export type Hint = typeof advise;

/** Suggests names for the first misses only. */
export function createHint(): Hint {
  let searches = 0;
  return (word, known, otherwise) => (searches++ < MAX_SEARCHES ? advise(word, known, otherwise) : otherwise);
}
