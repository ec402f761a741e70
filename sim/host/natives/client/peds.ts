import { type PedFlags, PLAYER_PED } from '../../client/peds.ts';
import { type Native, type NativeTable, clientNative as native } from '../native.ts';

function flagSetter(flag: keyof PedFlags): Native {
  return native(['int', 'bool'], 'void', ({ side }, handle, isOn) => {
    side.pool.get(handle).flags[flag] = isOn;
  });
}

const deletePed = native(['int'], 'void', ({ side }, handle) => side.pool.delete(side.pool.get(handle).handle));

export const pedNatives: NativeTable = {
  CreatePed: native(
    ['int', 'hash', 'float', 'float', 'float', 'float', 'bool', 'bool'],
    'int',
    ({ side }, _type, hash, x, y, z, heading, isNetworked) => {
      if (isNetworked) throw new Error('the headless host does not model networked peds');
      const model = side.models.loadedName(hash);
      return model ? side.pool.create(model, { x, y, z }, heading) : 0;
    },
  ),
  DeleteEntity: deletePed,
  DeletePed: deletePed,
  DoesEntityExist: native(['int'], 'bool', ({ side }, handle) => side.pool.has(handle)),
  GetGamePool: native(['string'], 'object', ({ side }, pool) => {
    if (pool !== 'CPed') throw new Error(`the headless host does not model the pool ${pool}`);
    return side.pool.handles();
  }),
  GetEntityCoords: native(['int', 'bool'], 'vector', ({ side }, handle) => {
    if (handle === PLAYER_PED) return side.player.position;
    // Unlike the server's, the game's own native reads a deleted entity as the origin.
    return side.pool.has(handle) ? side.pool.get(handle).position : { x: 0, y: 0, z: 0 };
  }),
  GetEntityHeading: native(['int'], 'float', ({ side }, handle) =>
    handle === PLAYER_PED ? side.player.compassHeading : side.pool.get(handle).heading,
  ),
  IsEntityDead: native(['int'], 'bool', ({ side }, handle) =>
    handle === PLAYER_PED ? side.player.isDead : side.pool.get(handle).isDead,
  ),
  SetEntityInvincible: flagSetter('invincible'),
  SetBlockingOfNonTemporaryEvents: flagSetter('blocksEvents'),
  SetPedCanRagdoll: flagSetter('canRagdoll'),
  SetPedDiesInWater: flagSetter('diesInWater'),
  FreezeEntityPosition: flagSetter('frozen'),
  SetEntityCoordsNoOffset: native(
    ['int', 'float', 'float', 'float', 'bool', 'bool', 'bool'],
    'void',
    ({ side }, handle, x, y, z, keepsTasks) => {
      const ped = side.pool.get(handle);
      ped.place({ x, y, z });
      if (!keepsTasks) ped.task = undefined;
    },
  ),
  SetEntityHeading: native(['int', 'float'], 'void', ({ side }, handle, heading) =>
    side.pool.get(handle).face(heading),
  ),
  TaskGoStraightToCoord: native(
    ['int', 'float', 'float', 'float', 'float', 'int', 'float', 'float'],
    'void',
    ({ side }, handle, x, y, z, speed, timeout, heading) => {
      const deadline = timeout < 0 ? Number.POSITIVE_INFINITY : side.platform.clock.now + timeout;
      side.pool.get(handle).task = {
        name: 'goStraightToCoord',
        step(ped, seconds) {
          // The speed is taken as metres a second, and a ped that runs out of time is put at the target.
          const metres = side.platform.clock.now < deadline ? speed * seconds : Number.POSITIVE_INFINITY;
          const hasArrived = ped.approach({ x, y, z }, metres);
          if (hasArrived) ped.face(heading);
          return !hasArrived;
        },
      };
    },
  ),
  ClearPedTasks: native(['int'], 'void', ({ side }, handle) => {
    side.pool.get(handle).task = undefined;
  }),
};
