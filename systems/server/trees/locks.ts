import type { ActionNode } from '../../../loader/uri/program.ts';
import type { Cursor } from './cursor.ts';

interface Lock {
  /** The starred line, and the result that opened the branch. */
  star: Cursor;
  result: number;
  /** Where the branch stands. */
  at: Cursor | undefined;
}

/** Never changed: each list is replaced instead. */
const NONE: readonly Lock[] = [];

/** The places that a behaviour's starred branches keep between cycles. A lock that a cycle does not reach is lost. */
export class Locks {
  // A tree holds one or two at a time, and most hold none. Lists cost far less to renew each cycle than maps.
  private previous: readonly Lock[] = NONE;
  private kept: readonly Lock[] = NONE;
  /** Those that the walk is under now, outermost first. */
  private open: readonly Lock[] = NONE;

  get isAnyOpen(): boolean {
    return this.open.length > 0;
  }

  beginCycle(): void {
    this.open = NONE;
    this.previous = this.kept;
    this.kept = NONE;
  }

  heldResult(node: ActionNode): number | undefined {
    return this.heldAt(node)?.result;
  }

  /** Goes under a starred line. Gives the place to carry on from, unless the branch starts over. */
  enter(star: Cursor, result: number): Cursor | undefined {
    const before = this.heldAt(star.node);
    if (before) this.previous = this.previous.filter((lock) => lock.star.node !== star.node);
    this.open = [...this.open, { star, result, at: undefined }];
    return before?.result === result ? before.at : undefined;
  }

  /** Keeps every open branch where it is. Gives the line after whose branch this cycle goes on. */
  hold(at: Cursor): Cursor {
    const { open } = this;
    // The latest first, since a tree that `do` reaches twice in a cycle holds its line twice.
    for (let index = 0; index < open.length; index++) {
      open[index].at = index + 1 < open.length ? open[index + 1].star : at;
      this.kept = [open[index], ...this.kept];
    }
    this.open = NONE;
    return open[0]?.star ?? at;
  }

  /** A branch at this depth of `do` has run to its end. */
  release(depth: number): void {
    if (this.isAnyOpen) this.open = this.open.filter(({ star }) => star.depth < depth);
  }

  private heldAt(node: ActionNode): Lock | undefined {
    return this.previous.find(({ star }) => star.node === node);
  }
}
