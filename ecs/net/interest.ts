import type { Slot } from '../entity.ts';
import { Grid } from '../grid.ts';
import { Position } from '../position.ts';
import type { World } from '../world.ts';

/** How far a thing may move before its surroundings are looked at again. Standing and strolling cost no search. */
const SLACK = 12;
const HYSTERESIS = 20;

/** Whatever is within the range is always seen; whatever is more than this beyond it never is. */
export const INTEREST_MARGIN = 4 * SLACK + HYSTERESIS;

// Lists rather than sets: they are short, and a list of numbers is read without following a pointer.
export interface Watcher {
  readonly slot: Slot;
  readonly near: Slot[];
}

export interface Watched<Viewer> {
  readonly slot: Slot;
  readonly watchers: Viewer[];
}

function removeFrom<Item>(list: Item[], index: number): void {
  list[index] = list[list.length - 1];
  list.pop();
}

/** Keeps who is near what. Each side searches a grid of the other, and only after it has itself moved. */
export class Interest<Viewer extends Watcher, Target extends Watched<Viewer>> {
  readonly viewers: (Viewer | undefined)[] = [];
  /** Those in the grid. A dead one stays until it is hidden, though its slot may have a new entity. */
  private readonly shown: (Target | undefined)[] = [];
  /** By slot: the last placing that found it to be near already. */
  private readonly marks: Float64Array;
  private placing = 0;
  private readonly viewerGrid: Grid;
  private readonly targetGrid: Grid;
  private readonly position: { x: Float32Array; y: Float32Array; bucket: Int32Array };

  constructor(
    world: World,
    public range: number,
    private readonly onChange: (viewer: Viewer, target: Target, isNear: boolean) => void,
  ) {
    this.viewerGrid = new Grid(world.capacity);
    this.targetGrid = new Grid(world.capacity);
    this.marks = new Float64Array(world.capacity);
    this.position = world.store(Position).fields;
  }

  private get enterRadius(): number {
    return this.range + 2 * SLACK;
  }

  private get leaveRadius(): number {
    return this.enterRadius + HYSTERESIS;
  }

  viewerHasStrayed(slot: Slot): boolean {
    return this.hasStrayed(this.viewerGrid, slot);
  }

  isShown(slot: Slot): boolean {
    return this.targetGrid.has(slot);
  }

  placeViewer(viewer: Viewer): void {
    const { targetGrid, marks, leaveRadius } = this;
    const { slot, near } = viewer;
    const { x, y, bucket } = this.position;
    const placing = ++this.placing;
    this.viewerGrid.place(slot, x[slot], y[slot], bucket[slot]);
    for (let index = near.length - 1; index >= 0; index--) {
      if (targetGrid.isWithin(near[index], x[slot], y[slot], bucket[slot], leaveRadius)) marks[near[index]] = placing;
      else this.part(viewer, this.shown[near[index]] as Target);
    }
    const count = targetGrid.search(x[slot], y[slot], bucket[slot], this.enterRadius);
    for (let index = 0; index < count; index++) {
      const other = targetGrid.found[index];
      if (marks[other] !== placing && other !== slot) this.meet(viewer, this.shown[other] as Target);
    }
  }

  placeTarget(target: Target): void {
    const { viewerGrid, marks, leaveRadius } = this;
    const { slot, watchers } = target;
    const { x, y, bucket } = this.position;
    if (!this.hasStrayed(this.targetGrid, slot)) return;
    const placing = ++this.placing;
    this.shown[slot] = target;
    this.targetGrid.place(slot, x[slot], y[slot], bucket[slot]);
    for (let index = watchers.length - 1; index >= 0; index--) {
      const viewer = watchers[index];
      if (viewerGrid.isWithin(viewer.slot, x[slot], y[slot], bucket[slot], leaveRadius)) marks[viewer.slot] = placing;
      else this.part(viewer, target);
    }
    const count = viewerGrid.search(x[slot], y[slot], bucket[slot], this.enterRadius);
    for (let index = 0; index < count; index++) {
      const other = viewerGrid.found[index];
      if (marks[other] !== placing && other !== slot) this.meet(this.viewers[other] as Viewer, target);
    }
  }

  hideViewer(viewer: Viewer): void {
    this.viewerGrid.remove(viewer.slot);
    while (viewer.near.length > 0) this.part(viewer, this.shown[viewer.near[0]] as Target);
  }

  hideTarget(target: Target): void {
    if (this.shown[target.slot] !== target) return;
    this.shown[target.slot] = undefined;
    this.targetGrid.remove(target.slot);
    while (target.watchers.length > 0) this.part(target.watchers[0], target);
  }

  private hasStrayed(grid: Grid, slot: Slot): boolean {
    const { x, y, bucket } = this.position;
    return !grid.has(slot) || !grid.isWithin(slot, x[slot], y[slot], bucket[slot], SLACK);
  }

  private meet(viewer: Viewer, target: Target): void {
    viewer.near.push(target.slot);
    target.watchers.push(viewer);
    this.onChange(viewer, target, true);
  }

  private part(viewer: Viewer, target: Target): void {
    removeFrom(viewer.near, viewer.near.indexOf(target.slot));
    removeFrom(target.watchers, target.watchers.indexOf(viewer));
    this.onChange(viewer, target, false);
  }
}
