import { type Anchor, type Anchors, createAnchors } from '../../../components/hud/index.ts';
import { layOutMinimap } from '../../../components/hud/minimap.ts';
import { HudAnchor, HudRect, Screen } from '../../../components/screen.ts';
import { defineService, type Entity, type World } from '../../../ecs/index.ts';
import { Resources } from '../../shared/resources.ts';
import { type DisplayPort, GameDisplay } from './port.ts';

/** The game needs at least a frame with the big map open to rebuild the radar. */
const REBUILD_MS = 50;

/** Keeps the `Screen` component, the anchors and every `HudRect` in step with the game's display. */
export class Display {
  /** For the screen as it was last read. */
  anchors: Anchors = createAnchors({ width: 1920, height: 1080 });
  private readonly port: DisplayPort;
  private readonly entity: Entity;
  private isMinimapMoved = false;
  private mover: string | undefined;
  private isRebuilding = false;
  private lastRead = '';

  constructor(private readonly world: World) {
    this.port = world.service(GameDisplay);
    this.entity = world.spawn(Screen);
    world.watch(HudAnchor, (entity, change) =>
      change === 'removed' ? world.remove(entity, HudRect) : this.place(entity),
    );
    const stop = world
      .service(Resources)
      .onResourceStop((resource) => resource === this.mover && this.moveMinimap(0, 0, 1));
    world.onStop(stop);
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

  /** It moves back when the resource `mover` stops. */
  moveMinimap(x: number, y: number, scale: number, mover?: string): Anchor {
    this.mover = mover;
    this.layOut(x, y, scale);
    this.world.set(this.entity, Screen, { minimap: [x, y, scale] });
    if (!this.isRebuilding) {
      const wasOpen = this.port.isBigmapOpen();
      this.isRebuilding = true;
      this.port.setBigmapOpen(!wasOpen);
      // Closed on a stop too, or the map would stay as it was toggled.
      const finish = this.world.onStop(() => {
        this.isRebuilding = false;
        this.port.setBigmapOpen(wasOpen);
      });
      this.world.after(REBUILD_MS + 1, finish);
    }
    return this.anchors.MoveMinimapComponent(x, y, scale);
  }

  /** The game keeps a moved minimap when its mover stops. No frame is left to rebuild the radar in. */
  restoreMinimap(): void {
    if (this.isMinimapMoved) this.layOut(0, 0, 1);
  }

  private layOut(x: number, y: number, scale: number): void {
    this.isMinimapMoved = x !== 0 || y !== 0 || scale !== 1;
    for (const [name, entry] of Object.entries(layOutMinimap(x, y, scale))) this.port.placeMinimapPart(name, entry);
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

export const Hud = defineService<Display>('Hud');
