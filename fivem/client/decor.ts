import { type Provider, provide } from '../../ecs/index.ts';
import { type DecorPort, GameDecor } from '../../systems/client/decor/port.ts';

/** A text component holds 99 bytes, and a character can take three. */
const MAX_LABEL_LENGTH = 33;
const ROTATION_ORDER = 2;

/** The typings have no way to say "no texture". */
const NO_TEXTURE = null as unknown as string;

const decorPort: DecorPort = {
  isProp(model) {
    const hash = GetHashKey(model);
    return Boolean(IsModelInCdimage(hash) && !IsModelAPed(hash) && !IsModelAVehicle(hash));
  },
  createProp(model, { x, y, z }, heading) {
    const handle = CreateObjectNoOffset(GetHashKey(model), x, y, z, false, false, false);
    if (handle === 0) return undefined;
    SetEntityHeading(handle, heading);
    FreezeEntityPosition(handle, true);
    return handle;
  },
  propExists: (handle) => Boolean(DoesEntityExist(handle)),
  deleteProp(handle) {
    if (DoesEntityExist(handle)) DeleteEntity(handle);
  },
  addBlip({ x, y, z }, { label, sprite, colour }) {
    const handle = AddBlipForCoord(x, y, z);
    SetBlipSprite(handle, sprite);
    SetBlipColour(handle, colour);
    SetBlipAsShortRange(handle, true);
    BeginTextCommandSetBlipName('STRING');
    // The game reads ~r~ and <b> as markup.
    AddTextComponentSubstringPlayerName(label.replace(/[~<>]/g, '').slice(0, MAX_LABEL_LENGTH));
    EndTextCommandSetBlipName(handle);
    return handle;
  },
  removeBlip: (handle) => RemoveBlip(handle),
  drawMarker({ type, position, direction, rotation, scale, rgba, bob, faceCamera, rotate }) {
    const triple = ([x = 0, y = 0, z = 0]: readonly number[]): [number, number, number] => [x, y, z];
    const [red = 255, green = 255, blue = 255, alpha = 255] = rgba.map(Math.round);
    const shape = [...triple(position), ...triple(direction), ...triple(rotation), ...triple(scale)] as const;
    DrawMarker(
      type,
      ...shape,
      red,
      green,
      blue,
      alpha,
      bob,
      faceCamera,
      ROTATION_ORDER,
      rotate,
      NO_TEXTURE,
      NO_TEXTURE,
      false,
    );
  },
};

export const decorPorts: Provider[] = [provide(GameDecor, () => decorPort)];
