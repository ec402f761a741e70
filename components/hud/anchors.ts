/** The game's window and the player's display settings. */
export interface ScreenSettings {
  /** In pixels; across all screens of a triple monitor. */
  width: number;
  height: number;
  /** The game's aspect setting. Default: the window's own. */
  aspect?: number;
  /** From 0.9 to 1, where 1 leaves no margin. Default: 1. */
  safeZone?: number;
}

export type AlignX = 'L' | 'C' | 'R' | 'I';
export type AlignY = 'T' | 'C' | 'B' | 'I';

/** A rectangle in fractions of the window, from its top left. */
export interface Anchor {
  x: number;
  y: number;
  Width: number;
  Height: number;
  LeftX: number;
  RightX: number;
  TopY: number;
  BottomY: number;
  CenterX: number;
  CenterY: number;
}

export interface Vector2 {
  x: number;
  y: number;
}

/** The shape for which the game's HUD is laid out. */
const WIDESCREEN = 16 / 9;

/** The game's ratios are 32-bit floats, and bezel correction widens a triple monitor a little. */
const TRIPLE_TOLERANCE = 0.05;

type AnchorCall = (alignX: AlignX, alignY: AlignY, x: number, y: number, w: number, h: number) => Anchor;

/** Where a span begins, given the safe margin on that axis. An offset points inwards from the chosen edge. */
function startOf(align: string, [near, far]: string, margin: number, offset: number, size: number): number {
  if (align === near) return margin + offset;
  if (align === far) return 1 - margin - size - offset;
  if (align === 'C') return (1 - size) / 2 + offset;
  if (align === 'I') return offset;
  throw new Error(`The alignment must be "${near}", "C", "${far}" or "I", not ${JSON.stringify(align)}.`);
}

/** On a triple monitor the game's aspect is that of one screen, and its HUD keeps to the middle one. */
export function countScreens({ width, height, aspect = width / height }: ScreenSettings): 1 | 3 {
  return Math.abs(width / height / aspect / 3 - 1) < TRIPLE_TOLERANCE ? 3 : 1;
}

/** The two anchor calls and the Scaleform bounds for one screen. */
export function createPlacement({ width, height, aspect = width / height, safeZone = 1 }: ScreenSettings): {
  GetAnchorScreenCoords: AnchorCall;
  GetAnchorResolutionCoords: AnchorCall;
  GetMinSafeZoneForScaleformMovies(aspectRatio?: number): [x0: number, y0: number, x1: number, y1: number];
} {
  const screens = countScreens({ width, height, aspect });
  const margin = (1 - safeZone) / 2;
  const unit = WIDESCREEN / aspect;
  // Wider than 16:9, the HUD keeps to a 16:9 band in the middle.
  const sideMargin = ((screens - 1) / 2 + Math.max(0, (1 - unit) / 2) + margin) / screens;

  const place: AnchorCall = (alignX, alignY, dx, dy, Width, Height) => {
    const x = startOf(alignX, 'LR', sideMargin, dx, Width);
    const y = startOf(alignY, 'TB', margin, dy, Height);
    const centre = { CenterX: x + Width / 2, CenterY: y + Height / 2 };
    return { x, y, Width, Height, LeftX: x, RightX: x + Width, TopY: y, BottomY: y + Height, ...centre };
  };

  return {
    GetAnchorScreenCoords: (alignX, alignY, x, y, w, h) =>
      place(alignX, alignY, (x * unit) / screens, y, (w * unit) / screens, h),
    GetAnchorResolutionCoords: (alignX, alignY, x, y, w, h) =>
      place(alignX, alignY, x / width, y / height, w / width, h / height),
    GetMinSafeZoneForScaleformMovies(aspectRatio = aspect) {
      const side = (1 - safeZone * Math.min(1, aspectRatio / WIDESCREEN)) / 2;
      return [side, margin, 1 - side, 1 - margin];
    },
  };
}
