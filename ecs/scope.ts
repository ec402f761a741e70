import type { Dispose } from './entity.ts';

/** What must be undone when a module stops. An entry that is undone early is forgotten, so the set stays small. */
export class Scope {
  isClosed = false;
  private readonly undos = new Set<Dispose>();

  add(undo: Dispose): Dispose {
    const once = (): void => {
      if (this.undos.delete(once)) undo();
    };
    this.undos.add(once);
    // Late work of a stopped module, after an await say, must leave nothing behind.
    if (this.isClosed) once();
    return once;
  }

  close(onError: (error: unknown) => void): void {
    this.isClosed = true;
    for (const undo of [...this.undos].reverse()) {
      try {
        undo();
      } catch (error) {
        onError(error);
      }
    }
  }
}
