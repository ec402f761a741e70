import { createAnchors } from '../../components/hud/index.ts';
import { layOutMinimap } from '../../components/hud/minimap.ts';
import { Camera } from '../host/client/camera.ts';
import type { Client } from '../host/index.ts';
import { GameMenus } from '../host/natives/client/dialogue.ts';
import { Display } from '../host/natives/client/display.ts';
import { CLOSE_SCALE, type ScreenState, type Size, zoomToFit } from './protocol.ts';

/** From this many metres up the view is as flat as the map's, whatever the height of a label. */
const CAMERA_HEIGHT = 5000;

/** The camera stands this many pixels south of the map's centre, so that a plate ends above its mark. */
const PLATE_LIFT = 16;

/** On a screen lower than any that the game is played on, the HUD's panels crowd over the player. */
const LEAST_HEIGHT = 720;

/** The player's screen: its size and settings on the host, and a camera that sees what the map shows. */
export class Monitor {
  private name: ScreenState['name'] = 'fit';
  private view = { width: 1920, height: 1080, scale: 12 };
  private readonly display: Display;

  constructor(private readonly client: Client) {
    this.display = client.part(Display);
  }

  get showsPlates(): boolean {
    return this.view.scale >= CLOSE_SCALE && !this.client.part(GameMenus).isPaused;
  }

  choose(name: ScreenState['name']): void {
    this.name = name;
    const { view } = this;
    const growth = Math.max(1, LEAST_HEIGHT / view.height);
    const [width, height] =
      name === 'fit' ? [view.width, view.height].map((side) => Math.round(side * growth)) : name.split('×').map(Number);
    Object.assign(this.display, { width, height });
  }

  /** `scale` is the map's pixels a metre. */
  follow(view: Size & { scale: number }): void {
    this.view = view;
    this.choose(this.name);
  }

  aimCamera(): void {
    const { client, display, view } = this;
    const { x, y, z } = client.player.position;
    const metresDown = (display.height * zoomToFit(display, view)) / view.scale;
    const camera = client.part(Camera);
    camera.pose = {
      position: { x, y: y - PLATE_LIFT / view.scale, z: z + CAMERA_HEIGHT },
      // From afar it looks at the sky, or the plates would pile up on the player.
      rotation: { x: view.scale >= CLOSE_SCALE ? -90 : 90, y: 0, z: 0 },
    };
    camera.fov = (Math.atan2(metresDown / 2, CAMERA_HEIGHT) * 360) / Math.PI;
  }

  state(): ScreenState {
    const { width, height, safeZone, minimap: moved } = this.display;
    const { GetAnchorScreenCoords } = createAnchors({ width, height, safeZone });
    const { x, y } = GetAnchorScreenCoords('L', 'T', 0, 0, 0, 0);
    const [right, down, across, tall] = moved.get('minimap') ?? layOutMinimap(0, 0, 1).minimap;
    const minimap = GetAnchorScreenCoords('L', 'B', right, -down, across, tall);
    return {
      name: this.name,
      width,
      height,
      safeZone,
      isPauseMenuOpen: this.client.part(GameMenus).isPaused,
      safeArea: { x, y, width: 1 - 2 * x, height: 1 - 2 * y },
      minimap: { x: minimap.x, y: minimap.y, width: minimap.Width, height: minimap.Height },
    };
  }
}
