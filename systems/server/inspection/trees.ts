import type { ActionNode, Tree } from '../../../loader/uri/program.ts';
import type { Cursor } from '../trees/cursor.ts';
import type { Run } from '../trees/run.ts';
import { writeLine } from './wording.ts';

export interface TreeView {
  /** `interaction`, `behaviour`, or the `do` line that has called it. */
  name: string;
  file: string;
  /** In reading order. `isCurrent` marks a line that is waiting or that ran last. */
  lines: { line: number; depth: number; text: string; isCurrent: boolean }[];
}

function flatten({ roots }: Tree): { node: ActionNode; depth: number }[] {
  const pending = roots.map((node) => ({ node, depth: 0 })).reverse();
  const listed: typeof pending = [];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const depth = next.depth + 1;
    listed.push(next);
    pending.push(...next.node.children.map((node) => ({ node, depth })).reverse());
  }
  return listed;
}

/** Lines are matched by their order: a run outlives a reload that only renumbers its tree. */
function view(name: string, tree: Tree, cursors: readonly Cursor[]): TreeView {
  const current = cursors.map((cursor) => flatten(cursor.tree).findIndex(({ node }) => node === cursor.node));
  const lines = flatten(tree).map(({ node, depth }, index) => ({
    line: node.line,
    depth,
    text: writeLine(node),
    isCurrent: current.includes(index),
  }));
  return { name, file: tree.file, lines };
}

/** A tree with the places of its runs, followed by the trees that they have entered through `do`. */
export function viewTree(tree: Tree, runs: readonly Run[]): TreeView[] {
  const own: Cursor[] = [];
  const called = new Map<Tree, Cursor[]>();
  for (const run of runs) {
    const chain: Cursor[] = [];
    for (let cursor = run.at; cursor; cursor = cursor.caller) chain.unshift(cursor);
    for (const cursor of chain) {
      if (cursor.tree === run.tree) own.push(cursor);
      else called.set(cursor.tree, [...(called.get(cursor.tree) ?? []), cursor]);
    }
  }
  const visits = [...called].map(([other, cursors]) => {
    const { caller } = cursors[0];
    return view(caller ? writeLine(caller.node) : 'do', other, cursors);
  });
  return [view(tree.mode, tree, own), ...visits];
}
