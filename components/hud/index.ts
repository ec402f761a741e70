import { type Anchor, createPlacement, type ScreenSettings } from './anchors.ts';
import { type Converters, createConverters } from './converters.ts';
import { layOutMinimap } from './minimap.ts';

export type { AlignX, AlignY, Anchor, ScreenSettings, Vector2 } from './anchors.ts';

export interface Anchors extends Converters, ReturnType<typeof createPlacement> {
  /** Where the minimap would be after this move. The export of this name also moves it. */
  MoveMinimapComponent(xOffset: number, yOffset: number, scale?: number): Anchor;
}

/** The HUD maths for one screen. It is pure, so it runs on a client, in a page or in a test. */
export function createAnchors(screen: ScreenSettings): Anchors {
  const { width, height, aspect = 1, safeZone = 1 } = screen;
  for (const [name, value] of Object.entries({ width, height, aspect, safeZone })) {
    if (!(Number.isFinite(value) && value > 0))
      throw new Error(`createAnchors: ${name} must be a number above 0, not ${value}.`);
  }
  const placement = createPlacement(screen);
  return {
    ...placement,
    ...createConverters(screen),
    MoveMinimapComponent(xOffset, yOffset, scale = 1) {
      const [x, y, w, h] = layOutMinimap(xOffset, yOffset, scale).minimap;
      return placement.GetAnchorScreenCoords('L', 'B', x, -y, w, h);
    },
  };
}
