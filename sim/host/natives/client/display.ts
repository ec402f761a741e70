import type { Client } from '../../client/client.ts';
import { type NativeTable, clientNative as native } from '../native.ts';

/** One player's window, display settings and minimap. */
export class Display {
  width = 1920;
  height = 1080;
  /** Set it to force one. */
  aspect: number | undefined;
  safeZone = 1;
  isBigmapOpen = false;
  /** The parts that scripts have placed, as x, y, width and height. They outlive the script. */
  readonly minimap = new Map<string, number[]>();
  private readonly disabledAt = new Map<number, number>();

  constructor(private readonly client: Client) {}

  /** Those of the latest frame. */
  get disabledControls(): number[] {
    return [...this.disabledAt].filter(([, frame]) => frame === this.client.frames).map(([control]) => control);
  }

  disable(control: number): void {
    this.disabledAt.set(control, this.client.frames);
  }
}

export const displayNatives: NativeTable = {
  GetActualScreenResolution: native([], ['int', 'int'], ({ side }) => [
    side.part(Display).width,
    side.part(Display).height,
  ]),
  GetAspectRatio: native(['bool'], 'float', ({ side }, isPhysical) => {
    const { width, height, aspect } = side.part(Display);
    return isPhysical || aspect === undefined ? width / height : aspect;
  }),
  GetSafeZoneSize: native([], 'float', ({ side }) => side.part(Display).safeZone),
  IsBigmapActive: native([], 'bool', ({ side }) => side.part(Display).isBigmapOpen),
  SetBigmapActive: native(['bool', 'bool'], 'void', ({ side }, isOpen) => {
    side.part(Display).isBigmapOpen = isOpen;
  }),
  SetMinimapComponentPosition: native(
    ['string', 'string', 'string', 'float', 'float', 'float', 'float'],
    'void',
    ({ side }, name, _alignX, _alignY, ...entry) => side.part(Display).minimap.set(name.toLowerCase(), entry),
  ),
  // Checked and counted; the host has no screen to draw on.
  DrawRect: native(['float', 'float', 'float', 'float', 'int', 'int', 'int', 'int'], 'void', () => undefined),
  DisableControlAction: native(['int', 'int', 'bool'], 'void', ({ side }, _pad, control) =>
    side.part(Display).disable(control),
  ),
};
