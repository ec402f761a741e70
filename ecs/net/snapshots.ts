import type { Slot } from '../entity.ts';
import { ByteWriter } from './bytes.ts';

/** Stale bytes are not reclaimed one by one: when they exceed the fresh by this much, all are dropped and made anew. */
const STALE_BYTES = 2 ** 16;

/** Each entity's last encoding. Most are sent many times between changes, to one passer-by after another. */
export class Snapshots {
  private readonly kept = new ByteWriter();
  /** By slot: a start and an end. The end is 0 when there is none. */
  private readonly ranges: Int32Array;
  private freshBytes = 0;

  constructor(
    capacity: number,
    private readonly encode: (writer: ByteWriter, slot: Slot) => void,
  ) {
    this.ranges = new Int32Array(2 * capacity);
  }

  expire(slot: Slot): void {
    const { ranges } = this;
    if (ranges[2 * slot + 1] !== 0) this.freshBytes -= ranges[2 * slot + 1] - ranges[2 * slot];
    ranges[2 * slot + 1] = 0;
  }

  write(writer: ByteWriter, slot: Slot): void {
    const { kept, ranges } = this;
    if (ranges[2 * slot + 1] === 0) {
      if (kept.length > 2 * this.freshBytes + STALE_BYTES) {
        kept.length = 0;
        this.freshBytes = 0;
        ranges.fill(0);
      }
      ranges[2 * slot] = kept.length;
      this.encode(kept, slot);
      ranges[2 * slot + 1] = kept.length;
      this.freshBytes += kept.length - ranges[2 * slot];
    }
    writer.copy(kept, ranges[2 * slot], ranges[2 * slot + 1]);
  }
}
