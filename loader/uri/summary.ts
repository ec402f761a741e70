import type { ActionNode, Definition, Tree } from './program.ts';
import type { Vocabulary } from './vocabulary.ts';

type ListedLine = Pick<ActionNode, 'action' | 'isLocked' | 'operands'> & { depth: number };

/** In reading order, each line with its depth: nested JSON would grow with the square of a chain's length. */
function listLines({ roots }: Tree): ListedLine[] {
  const lines: ListedLine[] = [];
  const pending = roots.map((node) => ({ node, depth: 0 })).reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { action, isLocked, operands, children } = next.node;
    lines.push({ depth: next.depth, action, isLocked, operands });
    for (const node of [...children].reverse()) pending.push({ node, depth: next.depth + 1 });
  }
  return lines;
}

/** Each constructor's definitions under its `collection`, as their attributes and with no place in any file. */
export function summariseDefinitions(
  definitions: readonly Definition[],
  { constructors }: Vocabulary,
): Record<string, Record<string, unknown>[]> {
  const collections: Record<string, Record<string, unknown>[]> = {};
  for (const { name, collection, attributes: signatures } of constructors) {
    collections[collection] ??= [];
    for (const { kind, attributes } of definitions) {
      if (kind !== name) continue;
      const listed = Object.entries(attributes).map(([key, value]) => [
        key,
        signatures[key]?.tree ? [value as Tree | Tree[]].flat().flatMap(listLines) : value,
      ]);
      collections[collection].push(Object.fromEntries(listed));
    }
  }
  return collections;
}
