import type { ActionNode, Tree } from '../../../loader/uri/program.ts';

/** A place in a run. It never changes, so a lock can keep one from cycle to cycle. */
export interface Cursor {
  readonly tree: Tree;
  /** Which of the tree's top lines the node is under. */
  readonly root: number;
  readonly node: ActionNode;
  /** The `do` that is waiting for this tree, if any. */
  readonly caller: Cursor | undefined;
  readonly depth: number;
}

/** `undefined` when the tree has no such top line. */
export function rootOf(tree: Tree, root: number, caller: Cursor | undefined): Cursor | undefined {
  const node = tree.roots[root];
  return node && { tree, root, node, caller, depth: caller ? caller.depth + 1 : 0 };
}

export function childOf({ tree, root, caller, depth }: Cursor, node: ActionNode): Cursor {
  return { tree, root, node, caller, depth };
}
