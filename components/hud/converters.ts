import type { ScreenSettings, Vector2 } from './anchors.ts';

type Convert = (x: number, y: number) => Vector2;
type Space = 'Resolution' | 'Screen' | 'Scaleform';
type Pair<Form extends string> = { [From in Space]: `Convert${From}${Form}To${Exclude<Space, From>}${Form}` }[Space];

/** Every pair of spaces in both forms, but for sizes from Screen to Resolution. */
export type Converters = Record<Exclude<Pair<'Coords'> | Pair<'Size'>, 'ConvertScreenSizeToResolutionSize'>, Convert>;

const SCREEN = { width: 1, height: 1 };
const SCALEFORM = { width: 1280, height: 720 };

/** Plain scaling on each axis: the safe zone plays no part, and nothing is clamped. */
export function createConverters(resolution: ScreenSettings): Converters {
  const scale =
    (from: ScreenSettings, to: ScreenSettings): Convert =>
    (x, y) => ({
      x: (x * to.width) / from.width,
      y: (y * to.height) / from.height,
    });
  return {
    ConvertResolutionCoordsToScreenCoords: scale(resolution, SCREEN),
    ConvertResolutionSizeToScreenSize: scale(resolution, SCREEN),
    ConvertScreenCoordsToResolutionCoords: (x, y) => ({
      x: Math.round(x * resolution.width),
      y: Math.round(y * resolution.height),
    }),
    ConvertResolutionCoordsToScaleformCoords: scale(resolution, SCALEFORM),
    ConvertResolutionSizeToScaleformSize: scale(resolution, SCALEFORM),
    ConvertScaleformCoordsToResolutionCoords: scale(SCALEFORM, resolution),
    ConvertScaleformSizeToResolutionSize: scale(SCALEFORM, resolution),
    ConvertScreenCoordsToScaleformCoords: scale(SCREEN, SCALEFORM),
    ConvertScreenSizeToScaleformSize: scale(SCREEN, SCALEFORM),
    ConvertScaleformCoordsToScreenCoords: scale(SCALEFORM, SCREEN),
    ConvertScaleformSizeToScreenSize: scale(SCALEFORM, SCREEN),
  };
}
