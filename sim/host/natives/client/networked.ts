import type { Client } from '../../client/client.ts';
import type { Task } from '../../client/peds.ts';
import { hashKey } from '../../hash.ts';
import type { Vec3 } from '../../options.ts';
import type { NetEntity } from '../../server/onesync.ts';
import { type NativeTable, clientNative as native } from '../native.ts';

const RUNNING_SPEED = 4;
const REACH = 1.5;
const DRIVER = -1;
const [PERFORMING, NOT_FOUND] = [1, 7];
const SCRIPT_TASKS = new Map([
  [hashKey('SCRIPT_TASK_COMBAT'), 'combat'],
  [hashKey('SCRIPT_TASK_ENTER_VEHICLE'), 'enterVehicle'],
  [hashKey('SCRIPT_TASK_VEHICLE_DRIVE_TO_COORD_LONGRANGE'), 'driveToCoord'],
]);

const apart = (a: Vec3, b: Vec3): number => Math.hypot(a.x - b.x, a.y - b.y);

function networked(client: Client, handle: number, kind: NetEntity['kind']): NetEntity {
  const entity = client.clones.entityOf(handle);
  if (entity?.kind !== kind) throw new Error(`${handle} is not a networked ${kind} in scope`);
  return entity;
}

/** A task for a ped that another client owns comes to nothing. */
function give(client: Client, handle: number, task: Task): void {
  client.clones.tasksGiven.push(task.name);
  if (networked(client, handle, 'ped').owner === client.player) client.pool.get(handle).task = task;
}

export const networkedNatives: NativeTable = {
  NetworkDoesEntityExistWithNetworkId: native(['int'], 'bool', ({ side }, id) => side.clones.handleOf(id) !== 0),
  NetworkGetEntityFromNetworkId: native(['int'], 'int', ({ side }, id) => {
    const handle = side.clones.handleOf(id);
    if (handle === 0) throw new Error(`no object by the net id ${id} is in scope`);
    return handle;
  }),
  NetworkHasControlOfEntity: native(['int'], 'bool', ({ side }, handle) => {
    const entity = side.clones.entityOf(handle);
    return entity ? entity.owner === side.player : side.pool.has(handle);
  }),
  NetworkRequestControlOfEntity: native(['int'], 'bool', ({ side }, handle) => {
    const entity = networked(side, handle, 'ped');
    const hadControl = entity.owner === side.player;
    if (!hadControl) side.server.oneSync.migrate(entity, side.player);
    return hadControl;
  }),
  GetScriptTaskStatus: native(['int', 'hash'], 'int', ({ side }, handle, hash) => {
    if (!SCRIPT_TASKS.has(hash)) throw new Error(`the headless host does not model the script task ${hash}`);
    return side.pool.get(handle).task?.name === SCRIPT_TASKS.get(hash) ? PERFORMING : NOT_FOUND;
  }),
  SetPedCombatAttributes: native(['int', 'int', 'bool'], 'void', ({ side }, handle) => void side.pool.get(handle)),
  TaskCombatPed: native(['int', 'int', 'int', 'int'], 'void', ({ side }, handle, targetHandle) => {
    const fighter = networked(side, handle, 'ped');
    const target = side.clones.originalOf(targetHandle);
    if (!target) throw new Error(`${targetHandle} is neither a player nor a networked ped`);
    give(side, handle, {
      name: 'combat',
      step(ped, seconds) {
        fighter.ride = undefined;
        if (apart(ped.position, target.position) > REACH) ped.approach(target.position, RUNNING_SPEED * seconds);
        else if ('netId' in target) target.hurtBy = fighter.handle;
        return !target.isDead;
      },
    });
  }),
  TaskEnterVehicle: native(
    ['int', 'int', 'int', 'int', 'float', 'int', 'int'],
    'void',
    ({ side }, handle, vehicleHandle, timeout, seat, gait) => {
      const [rider, vehicle] = [networked(side, handle, 'ped'), networked(side, vehicleHandle, 'vehicle')];
      const { oneSync, platform } = side.server;
      const deadline = timeout < 0 ? Number.POSITIVE_INFINITY : platform.clock.now + timeout;
      give(side, handle, {
        name: 'enterVehicle',
        step(ped, seconds) {
          rider.ride = undefined;
          if (platform.clock.now < deadline && !ped.approach(vehicle.position, 2 * gait * seconds)) return true;
          if (oneSync.entities.has(vehicle.handle) && !oneSync.occupant(vehicle, seat)) rider.ride = { vehicle, seat };
          return false;
        },
      });
    },
  ),
  TaskVehicleDriveToCoordLongrange: native(
    ['int', 'int', 'float', 'float', 'float', 'float', 'int', 'float'],
    'void',
    ({ side }, handle, vehicleHandle, x, y, z, speed, _style, stopRange) => {
      const [driver, vehicle] = [networked(side, handle, 'ped'), networked(side, vehicleHandle, 'vehicle')];
      give(side, handle, {
        name: 'driveToCoord',
        step(ped, seconds) {
          if (driver.ride?.vehicle !== vehicle || driver.ride.seat !== DRIVER) return false;
          ped.approach({ x, y, z }, speed * seconds);
          vehicle.position = ped.position;
          return apart(ped.position, { x, y, z }) > stopRange;
        },
      });
    },
  ),
};
