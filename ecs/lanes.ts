import type { Slot } from './entity.ts';

const EMPTY: readonly Slot[] = [];

/** Deals slots round the ticks of a period. A slot keeps its lane, so it comes up exactly once per period. */
export class Lanes {
  private readonly lanes: Slot[][] = [];
  private readonly laneOf = new Map<Slot, Slot[]>();
  private dealt = 0;

  constructor(private readonly count: number) {}

  add(slot: Slot): void {
    if (this.laneOf.has(slot)) return;
    const index = this.dealt++ % this.count;
    this.lanes[index] ??= [];
    this.lanes[index].push(slot);
    this.laneOf.set(slot, this.lanes[index]);
  }

  remove(slot: Slot): void {
    const lane = this.laneOf.get(slot);
    lane?.splice(lane.indexOf(slot), 1);
    this.laneOf.delete(slot);
  }

  dueAt(tick: number): readonly Slot[] {
    return this.lanes[tick % this.count] ?? EMPTY;
  }
}
