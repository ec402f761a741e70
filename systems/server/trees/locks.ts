import type { ActionNode } from '../../../loader/uri/program.ts';
import type { Cursor } from './cursor.ts';

interface Lock {
  /** The starred line, and the result that opened the branch. */
  star: Cursor;
  result: number;
  /** Where the branch stands. */
  at: Cursor | undefined;
}

/** The places that a behaviour's starred branches keep between cycles. A lock that a cycle does not reach is lost. */
export class Locks {
  private previous = new Map<ActionNode, Lock>();
  private kept = new Map<ActionNode, Lock>();
  /** Those that the walk is under now, outermost first. */
  private open: Lock[] = [];

  get isAnyOpen(): boolean {
    return this.open.length > 0;
  }

  beginCycle(): void {
    this.open = [];
    if (this.previous.size === 0 && this.kept.size === 0) return;
    this.previous = this.kept;
    this.kept = new Map();
  }

  heldResult(node: ActionNode): number | undefined {
    return this.previous.get(node)?.result;
  }

  /** Goes under a starred line. Gives the place to carry on from, unless the branch starts over. */
  enter(star: Cursor, result: number): Cursor | undefined {
    const before = this.previous.get(star.node);
    this.previous.delete(star.node);
    this.open.push({ star, result, at: undefined });
    return before?.result === result ? before.at : undefined;
  }

  /** Keeps every open branch where it is. Gives the line after whose branch this cycle goes on. */
  hold(at: Cursor): Cursor {
    const { open } = this;
    for (const [index, lock] of open.entries())
      this.kept.set(lock.star.node, { ...lock, at: open[index + 1]?.star ?? at });
    this.open = [];
    return open[0]?.star ?? at;
  }

  /** A branch at this depth of `do` has run to its end. */
  release(depth: number): void {
    while ((this.open.at(-1)?.star.depth ?? -1) >= depth) this.open.pop();
  }
}
