import { type Anchor, type Anchors, createAnchors } from '../../../components/hud/index.ts';
import { layOutMinimap } from '../../../components/hud/minimap.ts';
import { HudAnchor, HudRect, Screen } from '../../../components/screen.ts';
import { type Dispose, defineService, type Entity, type World } from '../../../ecs/index.ts';
import type { Caller } from '../../shared/callers.ts';
import { type DisplayPort, GameDisplay } from './port.ts';

/** The game needs at least a frame with the big map open to rebuild the radar. */
const REBUILD_MS = 50;

export interface HudApi {
  /** For the screen as it was last read. */
  readonly anchors: Anchors;
  /** As `MoveMinimapComponent`, until `caller` stops. A module gives its `world`. */
  moveMinimap(caller: Caller, xOffset: number, yOffset: number, scale?: number): Anchor;
}

type Offset = readonly [x: number, y: number, scale: number];
const UNMOVED: Offset = [0, 0, 1];

interface Move {
  offset: Offset;
  forgetCaller?: Dispose;
}

/** Keeps the `Screen` component, the anchors and every `HudRect` in step with the game's display. */
export class Display implements HudApi {
  anchors: Anchors = createAnchors({ width: 1920, height: 1080 });
  private readonly port: DisplayPort;
  private readonly entity: Entity;
  private offset = UNMOVED;
  /** Each mover's latest move. The last one holds. */
  private readonly moves = new Map<Caller | string, Move>();
  private isRebuilding = false;
  private lastRead = '';

  constructor(private readonly world: World) {
    this.port = world.service(GameDisplay);
    this.entity = world.spawn(Screen);
    world.watch(HudAnchor, (entity, change) =>
      change === 'removed' ? world.remove(entity, HudRect) : this.place(entity),
    );
  }

  readPause(): void {
    this.world.set(this.entity, Screen, { isPaused: this.port.isPaused() });
  }

  readScreen(): void {
    const screen = this.port.read();
    const read = JSON.stringify(screen);
    // A minimised window has no size.
    if (read === this.lastRead || !Object.values(screen).every((value) => value > 0)) return;
    this.lastRead = read;
    this.anchors = createAnchors(screen);
    this.world.set(this.entity, Screen, screen);
    for (const entity of this.world.query([HudAnchor]).entities()) this.place(entity);
  }

  moveMinimap(caller: Caller, x: number, y: number, scale = 1): Anchor {
    return this.moveAs(caller, caller, [x, y, scale]);
  }

  /** `mover` is a module's world, or a resource's name. */
  moveAs(mover: Caller | string, caller: Caller, offset: Offset): Anchor {
    const replaced = this.moves.get(mover);
    const move: Move = { offset };
    this.moves.delete(mover);
    this.moves.set(mover, move);
    replaced?.forgetCaller?.();
    move.forgetCaller = caller.onStop(() => {
      if (this.moves.get(mover) !== move) return;
      this.moves.delete(mover);
      this.applyLastMove();
    });
    this.applyLastMove();
    return this.anchors.MoveMinimapComponent(...offset);
  }

  /** The game keeps a moved minimap when this resource stops. No frame is left to rebuild the radar in. */
  restoreMinimap(): void {
    this.moves.clear();
    this.layOut(UNMOVED);
  }

  private applyLastMove(): void {
    if (!this.layOut([...this.moves.values()].pop()?.offset ?? UNMOVED)) return;
    this.world.set(this.entity, Screen, { minimap: this.offset });
    if (this.isRebuilding) return;
    const wasOpen = this.port.isBigmapOpen();
    this.isRebuilding = true;
    this.port.setBigmapOpen(!wasOpen);
    // Finished on a stop too, or the map would stay as it was toggled.
    const finish = this.world.onStop(() => {
      this.isRebuilding = false;
      this.port.setBigmapOpen(wasOpen);
    });
    this.world.after(REBUILD_MS + 1, finish);
  }

  /** Gives whether that changed anything. A repeated move must not, or the big map would flicker. */
  private layOut(offset: Offset): boolean {
    if (offset.join() === this.offset.join()) return false;
    this.offset = offset;
    for (const [name, entry] of Object.entries(layOutMinimap(...offset))) this.port.placeMinimapPart(name, entry);
    return true;
  }

  private place(entity: Entity): void {
    const asked = this.world.get(entity, HudAnchor);
    if (!asked) return;
    const call = asked.unit === 'pixels' ? this.anchors.GetAnchorResolutionCoords : this.anchors.GetAnchorScreenCoords;
    const { LeftX, TopY, Width, Height } = call(
      asked.alignX,
      asked.alignY,
      asked.x,
      asked.y,
      asked.width,
      asked.height,
    );
    this.world.set(entity, HudRect, { left: LeftX, top: TopY, width: Width, height: Height });
  }
}

export const OwnDisplay = defineService<Display>('OwnDisplay');
export const Hud = defineService<HudApi>('Hud');
