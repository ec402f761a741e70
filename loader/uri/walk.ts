import type { Definition, Tree } from './program.ts';

/** The names of the actions in any tree of these definitions. */
export function actionsUsedBy(definitions: readonly Definition[]): Set<string> {
  const names = new Set<string>();
  const pending = definitions.flatMap(({ attributes }) =>
    Object.values(attributes).flatMap((value) => (value as Tree | undefined)?.roots ?? []),
  );
  for (let node = pending.pop(); node; node = pending.pop()) {
    names.add(node.action);
    for (const child of node.children) pending.push(child);
  }
  return names;
}
