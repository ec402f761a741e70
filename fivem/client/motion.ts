import { type Provider, provide } from '../../ecs/index.ts';
import { Tasks, type TasksPort } from '../../systems/client/motion/port.ts';
import { gaitFor } from './peds.ts';

const FOR_EVER = -1;
const STOPPING_RADIUS = 0.25;
/** Without it, a ped whose goal lies beyond the loaded navmesh stands still. */
const AS_FAR_AS_POSSIBLE = 4;
const TURN_TIMEOUT_MS = 2000;
const BLEND_SPEED = 8;
const LOOPING = 1;
const STYLE_BLEND_SECONDS = 0.25;
/** Scripted animations as well as synchronised scenes. */
const ANY_ANIMATION_TASK = 3;

const tasksPort: TasksPort = {
  walk(handle, { x, y, z }, metresPerSecond, heading) {
    const gait = gaitFor(metresPerSecond);
    TaskFollowNavMeshToCoord(handle, x, y, z, gait, FOR_EVER, STOPPING_RADIUS, AS_FAR_AS_POSSIBLE, heading);
  },
  turn: (handle, heading) => TaskAchieveHeading(handle, heading, TURN_TIMEOUT_MS),
  cower: (handle) => TaskCower(handle, FOR_EVER),
  animate(handle, dictionary, name, loops, phase) {
    const flags = loops ? LOOPING : 0;
    TaskPlayAnim(handle, dictionary, name, BLEND_SPEED, -BLEND_SPEED, FOR_EVER, flags, phase, false, false, false);
  },
  lengthOf: (dictionary, name) => 1000 * GetAnimDuration(dictionary, name),
  setWalkStyle: (handle, clipSet) => SetPedMovementClipset(handle, clipSet, STYLE_BLEND_SECONDS),
  clear: (handle) => ClearPedTasks(handle),
  place(handle, { x, y, z }, heading) {
    SetEntityCoordsNoOffset(handle, x, y, z, false, false, true);
    SetEntityHeading(handle, heading);
  },
  isPlayerPlaying: (dictionary, name) =>
    Boolean(IsEntityPlayingAnim(PlayerPedId(), dictionary, name, ANY_ANIMATION_TASK)),
  load(kind, name) {
    if (kind === 'set') RequestAnimSet(name);
    else RequestAnimDict(name);
    return Boolean(kind === 'set' ? HasAnimSetLoaded(name) : HasAnimDictLoaded(name));
  },
  release: (kind, name) => (kind === 'set' ? RemoveAnimSet(name) : RemoveAnimDict(name)),
};

export const motionPorts: Provider[] = [provide(Tasks, () => tasksPort)];
