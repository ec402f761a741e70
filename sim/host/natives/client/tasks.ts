import { Animations } from '../../client/animations.ts';
import { PLAYER_PED, type Task, wrapHeading } from '../../client/peds.ts';
import { type NativeTable, clientNative as native } from '../native.ts';

const TURN_DEGREES_PER_SECOND = 360;
const LOOPING = 1;

/** An estimate of the game's gaits in metres a second: 1 walks, 2 runs, 3 sprints. */
const paceOf = (gait: number): number => (gait <= 1 ? 1.4 * gait : 2 * Math.min(3, gait));

/** A task that does nothing but last. A negative time is for ever. */
function lasting(name: string, ms: number): Task {
  let left = ms < 0 ? Number.POSITIVE_INFINITY : ms;
  return {
    name,
    step(_ped, seconds) {
      left -= 1000 * seconds;
      return left > 0;
    },
  };
}

function streaming(suffix: string, kind: string): NativeTable {
  return {
    [`RequestAnim${suffix}`]: native(['string'], 'void', ({ side }, name) => side.part(Animations).request(kind, name)),
    [`HasAnim${suffix}Loaded`]: native(['string'], 'bool', ({ side }, name) =>
      side.part(Animations).isLoaded(kind, name),
    ),
    [`RemoveAnim${suffix}`]: native(['string'], 'void', ({ side }, name) => {
      side.part(Animations).requested.delete(`${kind} ${name}`);
    }),
  };
}

export const tasksNatives: NativeTable = {
  ...streaming('Dict', 'dictionary'),
  ...streaming('Set', 'set'),
  TaskFollowNavMeshToCoord: native(
    ['int', 'float', 'float', 'float', 'float', 'int', 'float', 'int', 'float'],
    'void',
    ({ side }, handle, x, y, z, gait, timeout, _radius, _flags, heading) => {
      if (timeout >= 0) throw new Error('the headless host does not model a time limit on this task');
      side.pool.get(handle).task = {
        name: 'followNavMeshToCoord',
        // The host has no obstacles, so the way is straight.
        step(ped, seconds) {
          const hasArrived = ped.approach({ x, y, z }, paceOf(gait) * seconds);
          if (hasArrived) ped.face(heading);
          return !hasArrived;
        },
      };
    },
  ),
  TaskAchieveHeading: native(['int', 'float', 'int'], 'void', ({ side }, handle, heading) => {
    side.pool.get(handle).task = {
      name: 'achieveHeading',
      step(ped, seconds) {
        const left = wrapHeading(heading - ped.heading + 180) - 180;
        const most = TURN_DEGREES_PER_SECOND * seconds;
        ped.face(Math.abs(left) > most ? ped.heading + Math.sign(left) * most : heading);
        return Math.abs(left) > most;
      },
    };
  }),
  TaskCower: native(['int', 'int'], 'void', ({ side }, handle, ms) => {
    side.pool.get(handle).task = lasting('cower', ms);
  }),
  TaskPlayAnim: native(
    ['int', 'string', 'string', 'float', 'float', 'int', 'int', 'float', 'bool', 'bool', 'bool'],
    'void',
    ({ side }, handle, dictionary, name, _blendIn, _blendOut, ms, flags, phase) => {
      const animations = side.part(Animations);
      animations.assertLoaded('dictionary', dictionary);
      const length = ms >= 0 || flags & LOOPING ? ms : 1000 * animations.seconds * (1 - phase);
      side.pool.get(handle).task = lasting(`playAnim ${dictionary} ${name}`, length);
    },
  ),
  GetAnimDuration: native(['string', 'string'], 'float', ({ side }, dictionary) =>
    side.part(Animations).isLoaded('dictionary', dictionary) ? side.part(Animations).seconds : 0,
  ),
  IsEntityPlayingAnim: native(['int', 'string', 'string', 'int'], 'bool', ({ side }, handle, dictionary, name) =>
    handle === PLAYER_PED
      ? side.part(Animations).ofPlayer === `${dictionary} ${name}`
      : side.pool.get(handle).task?.name === `playAnim ${dictionary} ${name}`,
  ),
  SetPedMovementClipset: native(['int', 'string', 'float'], 'void', ({ side }, handle, clipSet) => {
    side.part(Animations).assertLoaded('set', clipSet);
    side.pool.get(handle).clipSet = clipSet;
  }),
};
