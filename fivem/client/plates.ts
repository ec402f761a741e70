import { type Provider, provide } from '../../ecs/index.ts';
import { GameSight, type SightPort } from '../../systems/client/plates/port.ts';
import { coordsOf } from './peds.ts';

/** Yaw, then pitch, then roll. */
const ROTATION_ORDER = 2;

/** Only the map blocks the view; peds, vehicles and objects do not. */
const AGAINST_THE_MAP = 1;

const sightPort: SightPort = {
  camera() {
    const [x, y, z] = GetFinalRenderedCamCoord();
    const [pitch, roll, yaw] = GetFinalRenderedCamRot(ROTATION_ORDER);
    return { position: { x, y, z }, pitch, roll, yaw, fov: GetFinalRenderedCamFov() };
  },
  isInSight: (handle) => Boolean(HasEntityClearLosToEntity(PlayerPedId(), handle, AGAINST_THE_MAP)),
  coordsOf,
};

export const platesPorts: Provider[] = [provide(GameSight, () => sightPort)];
