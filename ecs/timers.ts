import FlatQueue from 'flatqueue';
import type { Dispose } from './entity.ts';

interface Timer {
  run?: () => void;
}

/** A heap of callbacks by due time: a waiting timer costs nothing per tick. */
export class Timers {
  private readonly queue = new FlatQueue<Timer>();

  add(due: number, run: () => void): Dispose {
    const timer: Timer = { run };
    this.queue.push(timer, due);
    return () => {
      timer.run = undefined;
    };
  }

  runDue(time: number): void {
    while ((this.queue.peekValue() ?? Number.POSITIVE_INFINITY) <= time) this.queue.pop()?.run?.();
  }
}
