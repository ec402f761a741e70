/** Work that waits for a side's next tick, or for the first tick after a given time. */
export class Inbox {
  private queued: (() => void)[] = [];
  private readonly delayed: { at: number; work: () => void }[] = [];

  post(work: () => void): void {
    this.queued.push(work);
  }

  postAt(at: number, work: () => void): void {
    this.delayed.splice(this.delayed.findLastIndex((earlier) => earlier.at <= at) + 1, 0, { at, work });
  }

  deliver(now: number): void {
    const due = this.queued;
    this.queued = [];
    for (const work of due) work();
    while (this.delayed.length > 0 && this.delayed[0].at <= now) this.delayed.shift()?.work();
  }
}

const DEFAULT_LATENT_RATE = 25_000;

/** How long a latent event takes to arrive. */
export function transferMs(bytes: number, bytesPerSecond: number): number {
  return (bytes * 1000) / (bytesPerSecond > 0 ? bytesPerSecond : DEFAULT_LATENT_RATE);
}
