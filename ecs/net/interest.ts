import type { Slot } from '../entity.ts';
import { Grid } from '../grid.ts';
import { Position } from '../position.ts';
import type { World } from '../world.ts';

/** How far a thing may move before its surroundings are looked at again. Standing and strolling cost no search. */
const SLACK = 12;
const HYSTERESIS = 20;

/** Whatever is within the range is always seen; whatever is more than this beyond it never is. */
export const INTEREST_MARGIN = 4 * SLACK + HYSTERESIS;

export interface Watcher<Target> {
  readonly slot: Slot;
  readonly near: Set<Target>;
}

export interface Watched<Viewer> {
  readonly slot: Slot;
  readonly watchers: Set<Viewer>;
}

/** Keeps who is near what. Each side searches a grid of the other, and only after it has itself moved. */
export class Interest<Viewer extends Watcher<Target>, Target extends Watched<Viewer>> {
  readonly viewers: (Viewer | undefined)[] = [];
  readonly targets: (Target | undefined)[] = [];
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
    this.position = world.store(Position).fields;
  }

  private get enterRadius(): number {
    return this.range + 2 * SLACK;
  }

  private get leaveRadius(): number {
    return this.enterRadius + HYSTERESIS;
  }

  viewerHasStrayed({ slot }: Viewer): boolean {
    return this.hasStrayed(this.viewerGrid, slot);
  }

  isShown({ slot }: Target): boolean {
    return this.targetGrid.has(slot);
  }

  placeViewer(viewer: Viewer): void {
    const { targetGrid } = this;
    const { slot } = viewer;
    const { x, y, bucket } = this.position;
    this.viewerGrid.place(slot, x[slot], y[slot], bucket[slot]);
    for (const target of viewer.near) {
      if (!targetGrid.isWithin(target.slot, x[slot], y[slot], bucket[slot], this.leaveRadius))
        this.part(viewer, target);
    }
    const count = targetGrid.search(x[slot], y[slot], bucket[slot], this.enterRadius);
    for (let index = 0; index < count; index++) this.meet(viewer, this.targets[targetGrid.found[index]] as Target);
  }

  placeTarget(target: Target): void {
    const { viewerGrid } = this;
    const { slot } = target;
    const { x, y, bucket } = this.position;
    if (!this.hasStrayed(this.targetGrid, slot)) return;
    this.targetGrid.place(slot, x[slot], y[slot], bucket[slot]);
    for (const viewer of target.watchers) {
      if (!viewerGrid.isWithin(viewer.slot, x[slot], y[slot], bucket[slot], this.leaveRadius))
        this.part(viewer, target);
    }
    const count = viewerGrid.search(x[slot], y[slot], bucket[slot], this.enterRadius);
    for (let index = 0; index < count; index++) this.meet(this.viewers[viewerGrid.found[index]] as Viewer, target);
  }

  hideViewer(viewer: Viewer): void {
    this.viewerGrid.remove(viewer.slot);
    for (const target of viewer.near) this.part(viewer, target);
  }

  hideTarget(target: Target): void {
    this.targetGrid.remove(target.slot);
    for (const viewer of target.watchers) this.part(viewer, target);
  }

  private hasStrayed(grid: Grid, slot: Slot): boolean {
    const { x, y, bucket } = this.position;
    return !grid.has(slot) || !grid.isWithin(slot, x[slot], y[slot], bucket[slot], SLACK);
  }

  private meet(viewer: Viewer, target: Target): void {
    if (viewer.slot === target.slot || viewer.near.has(target)) return;
    viewer.near.add(target);
    target.watchers.add(viewer);
    this.onChange(viewer, target, true);
  }

  private part(viewer: Viewer, target: Target): void {
    viewer.near.delete(target);
    target.watchers.delete(viewer);
    this.onChange(viewer, target, false);
  }
}
