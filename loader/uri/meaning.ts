import type { Definition } from './program.ts';

const meanings = new WeakMap<object, string>();

/** Equal for two definitions that differ only in where their lines stand. */
export function meaningOf({ attributes }: Definition): string {
  const meaning =
    meanings.get(attributes) ??
    JSON.stringify(attributes, function (this: object, key, value) {
      return (key === 'line' && 'action' in this) || (key === 'file' && 'roots' in this) ? undefined : value;
    });
  meanings.set(attributes, meaning);
  return meaning;
}
