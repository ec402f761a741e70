import type { Slot } from '../entity.ts';
import { Grid } from '../grid.ts';
import { Position } from '../position.ts';
import type { World } from '../world.ts';

/** How far a thing may move from its anchor before it gets a new one. Standing and strolling cost no search. */
const VIEWER_SLACK = 24;
const TARGET_SLACK = 12;

/** Whatever is within the range is always seen; whatever is more than this beyond it never is. */
export const INTEREST_MARGIN = 2 * (VIEWER_SLACK + TARGET_SLACK);

type OnChange = (slot: Slot, other: Slot, isNear: boolean) => void;

/**
 * Says who is near what. A viewer sees a target exactly when their anchors are within `radius`, so no list of pairs is
 * kept: when an anchor moves, the difference between its two circles is what has changed.
 */
export class Interest {
  private readonly viewers: Grid;
  private readonly targets: Grid;
  private readonly position: { x: Float32Array; y: Float32Array; bucket: Int32Array };
  private readonly onTargetMoved: OnChange;

  constructor(
    world: World,
    public range: number,
    private readonly onChange: (viewer: Slot, target: Slot, isNear: boolean) => void,
  ) {
    this.viewers = new Grid(world.capacity);
    this.targets = new Grid(world.capacity);
    this.position = world.store(Position).fields;
    this.onTargetMoved = (target, viewer, isNear) => onChange(viewer, target, isNear);
  }

  private get radius(): number {
    return this.range + VIEWER_SLACK + TARGET_SLACK;
  }

  setRange(range: number, viewers: Iterable<Slot>): void {
    const before = this.radius;
    this.range = range;
    const now = this.radius;
    const { targets } = this;
    for (const slot of viewers) {
      if (!this.viewers.has(slot)) continue;
      const [x, y, bucket] = [this.viewers.x[slot], this.viewers.y[slot], this.viewers.bucket[slot]];
      for (const other of targets.found.subarray(0, targets.search(x, y, bucket, Math.max(before, now)))) {
        if (!targets.isWithin(other, x, y, bucket, Math.min(before, now))) this.onChange(slot, other, now > before);
      }
    }
  }

  viewerHasStrayed(slot: Slot): boolean {
    return this.hasStrayed(this.viewers, slot, VIEWER_SLACK);
  }

  isShown(target: Slot): boolean {
    return this.targets.has(target);
  }

  /** Those who see the target, itself left out. Good until the next call. */
  viewersOf(target: Slot): Uint16Array {
    const { viewers, targets } = this;
    const { found } = viewers;
    if (!targets.has(target)) return found.subarray(0, 0);
    let count = viewers.search(targets.x[target], targets.y[target], targets.bucket[target], this.radius);
    if (viewers.has(target)) {
      const index = found.subarray(0, count).indexOf(target);
      if (index >= 0) found[index] = found[--count];
    }
    return found.subarray(0, count);
  }

  placeViewer(slot: Slot): void {
    this.move(slot, this.viewers, this.targets, this.onChange);
  }

  placeTarget(slot: Slot): void {
    if (this.hasStrayed(this.targets, slot, TARGET_SLACK))
      this.move(slot, this.targets, this.viewers, this.onTargetMoved);
  }

  hideViewer(slot: Slot): void {
    this.lift(slot, this.viewers, this.targets, this.onChange);
  }

  hideTarget(slot: Slot): void {
    this.lift(slot, this.targets, this.viewers, this.onTargetMoved);
  }

  /** As `hideViewer`, for one who need not be told. */
  forgetViewer(slot: Slot): void {
    this.viewers.remove(slot);
  }

  private hasStrayed(grid: Grid, slot: Slot, slack: number): boolean {
    const { x, y, bucket } = this.position;
    return !grid.has(slot) || !grid.isWithin(slot, x[slot], y[slot], bucket[slot], slack);
  }

  private move(slot: Slot, own: Grid, others: Grid, onChange: OnChange): void {
    const { radius, position } = this;
    const x = position.x[slot];
    const y = position.y[slot];
    const bucket = position.bucket[slot];
    const oldX = own.x[slot];
    const oldY = own.y[slot];
    const oldBucket = own.bucket[slot];
    const wasPlaced = own.has(slot);
    const isStep = wasPlaced && own.isWithin(slot, x, y, bucket, radius);
    // After a short step one slightly wider search covers both circles. After a jump each needs its own.
    const reach = isStep ? Math.ceil(Math.sqrt((x - oldX) ** 2 + (y - oldY) ** 2)) + 1 : 0;
    if (wasPlaced && !isStep) {
      for (const other of others.found.subarray(0, others.search(oldX, oldY, oldBucket, radius))) {
        if (!others.isWithin(other, x, y, bucket, radius)) onChange(slot, other, false);
      }
    }
    own.place(slot, x, y, bucket);
    const count = others.search(x, y, bucket, radius + reach);
    for (let index = 0; index < count; index++) {
      const other = others.found[index];
      const isNear = others.isWithin(other, x, y, bucket, radius);
      if (isNear !== (wasPlaced && others.isWithin(other, oldX, oldY, oldBucket, radius)))
        onChange(slot, other, isNear);
    }
  }

  private lift(slot: Slot, own: Grid, others: Grid, onChange: OnChange): void {
    if (!own.has(slot)) return;
    own.remove(slot);
    const count = others.search(own.x[slot], own.y[slot], own.bucket[slot], this.radius);
    for (let index = 0; index < count; index++) onChange(slot, others.found[index], false);
  }
}
