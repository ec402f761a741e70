import type { Client } from '../../client/client.ts';
import type { Vec3 } from '../../options.ts';
import { type NativeTable, clientNative as native } from '../native.ts';

const MAX_TEXT_BYTES = 99;
const XYZ = ['float', 'float', 'float'] as const;

interface Blip {
  position: Vec3;
  sprite?: number;
  colour?: number;
  isShortRange?: boolean;
  name?: string;
}

/** What scripts have put on one client's map and drawn in its world. */
export class Decor {
  readonly blips = new Map<number, Blip>();
  /** Entities that something hides from the player. */
  readonly hidden = new Set<number>();
  lastBlip = 0;
  /** The text command that is being built. */
  text: string | undefined;
  private drawn: { frame: number; marker: object }[] = [];

  constructor(private readonly client: Client) {}

  /** Those of the latest frame. */
  get markers(): object[] {
    return this.drawn.filter(({ frame }) => frame === this.client.frames).map(({ marker }) => marker);
  }

  draw(marker: object): void {
    const frame = this.client.frames;
    this.drawn = [...this.drawn.filter((other) => other.frame === frame), { frame, marker }];
  }

  blip(handle: number): Blip {
    const blip = this.blips.get(handle);
    if (!blip) throw new Error(`blip ${handle} does not exist`);
    return blip;
  }
}

export const decorNatives: NativeTable = {
  CreateObjectNoOffset: native(
    ['hash', ...XYZ, 'bool', 'bool', 'bool'],
    'int',
    ({ side }, hash, x, y, z, isNetworked) => {
      if (isNetworked) throw new Error('the headless host does not model networked objects');
      const model = side.models.loadedName(hash);
      return model ? side.pool.createOther(model, { x, y, z }).handle : 0;
    },
  ),
  HasEntityClearLosToEntity: native(
    ['int', 'int', 'int'],
    'bool',
    ({ side }, _from, to) => side.pool.has(to) && !side.part(Decor).hidden.has(to),
  ),
  AddBlipForCoord: native(XYZ, 'int', ({ side }, x, y, z) => {
    const decor = side.part(Decor);
    decor.blips.set(++decor.lastBlip, { position: { x, y, z } });
    return decor.lastBlip;
  }),
  RemoveBlip: native(
    ['int'],
    'void',
    ({ side }, handle) => side.part(Decor).blip(handle) && side.part(Decor).blips.delete(handle),
  ),
  SetBlipSprite: native(['int', 'int'], 'void', ({ side }, handle, sprite) =>
    Object.assign(side.part(Decor).blip(handle), { sprite }),
  ),
  SetBlipColour: native(['int', 'int'], 'void', ({ side }, handle, colour) =>
    Object.assign(side.part(Decor).blip(handle), { colour }),
  ),
  SetBlipAsShortRange: native(['int', 'bool'], 'void', ({ side }, handle, isShortRange) =>
    Object.assign(side.part(Decor).blip(handle), { isShortRange }),
  ),
  BeginTextCommandSetBlipName: native(['string'], 'void', ({ side }) => Object.assign(side.part(Decor), { text: '' })),
  AddTextComponentSubstringPlayerName: native(['string'], 'void', ({ side }, text) => {
    if (side.part(Decor).text === undefined) throw new Error('no text command has been begun');
    if (Buffer.byteLength(text) > MAX_TEXT_BYTES) throw new Error(`a text component holds ${MAX_TEXT_BYTES} bytes`);
    side.part(Decor).text += text;
  }),
  EndTextCommandSetBlipName: native(['int'], 'void', ({ side }, handle) => {
    const decor = side.part(Decor);
    decor.blip(handle).name = decor.text;
    decor.text = undefined;
  }),
  DrawMarker: native(
    [
      'int',
      ...XYZ,
      ...XYZ,
      ...XYZ,
      ...XYZ,
      'int',
      'int',
      'int',
      'int',
      'bool',
      'bool',
      'int',
      'bool',
      'string|null',
      'string|null',
      'bool',
    ],
    'void',
    ({ side }, type, ...rest) =>
      side.part(Decor).draw({ type, position: rest.slice(0, 3), scale: rest.slice(9, 12), rgba: rest.slice(12, 16) }),
  ),
};
