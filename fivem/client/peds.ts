import type { AvatarPort } from '../../systems/client/avatar/module.ts';
import type { ModelsPort, PedsPort } from '../../systems/client/bodies/port.ts';
import type { Point3 } from '../../systems/shared/geometry.ts';

/** The game takes the real type from the model. */
const PED_TYPE = 4;
const NO_TIMEOUT = -1;
const SLIDE_DISTANCE = 0.2;

/** A task's speed is a gait: 1 walks, 2 runs, 3 sprints. */
export const gaitFor = (metresPerSecond: number): number => Math.min(3, Math.max(1, metresPerSecond / 2));

export function coordsOf(handle: number): Point3 {
  const [x, y, z] = GetEntityCoords(handle, true);
  return { x, y, z };
}

export const avatarPort: AvatarPort = { coords: () => coordsOf(PlayerPedId()) };

export const modelsPort: ModelsPort = {
  isPed(model) {
    const hash = GetHashKey(model);
    return Boolean(IsModelInCdimage(hash) && IsModelAPed(hash));
  },
  load(model) {
    const hash = GetHashKey(model);
    RequestModel(hash);
    return Boolean(HasModelLoaded(hash));
  },
  release: (model) => SetModelAsNoLongerNeeded(GetHashKey(model)),
};

export const pedsPort: PedsPort = {
  countAll: () => GetGamePool('CPed').length,
  create(model, { x, y, z }, heading) {
    const handle = CreatePed(PED_TYPE, GetHashKey(model), x, y, z, heading, false, false);
    if (handle === 0) return undefined;
    // Only the server decides what becomes of an entity, so its body neither dies nor bolts.
    SetEntityInvincible(handle, true);
    SetBlockingOfNonTemporaryEvents(handle, true);
    SetPedCanRagdoll(handle, false);
    SetPedDiesInWater(handle, false);
    return handle;
  },
  coordsOf: (handle) => (DoesEntityExist(handle) ? coordsOf(handle) : undefined),
  walk(handle, { x, y, z }, metresPerSecond, heading) {
    TaskGoStraightToCoord(handle, x, y, z, gaitFor(metresPerSecond), NO_TIMEOUT, heading, SLIDE_DISTANCE);
  },
  delete(handle) {
    if (DoesEntityExist(handle)) DeleteEntity(handle);
  },
};
