import { ENTITY_LABEL } from '../../components/networked.ts';
import { type Provider, provide } from '../../ecs/index.ts';
import { Clones, type ClonesPort } from '../../systems/client/networked/port.ts';

const SCRIPT_TASKS = {
  combat: 'SCRIPT_TASK_COMBAT',
  enter: 'SCRIPT_TASK_ENTER_VEHICLE',
  drive: 'SCRIPT_TASK_VEHICLE_DRIVE_TO_COORD_LONGRANGE',
};
const TASK_NOT_FOUND = 7;
/** The combat attributes without which a civilian runs from a fight: always fight, and face the armed unarmed. */
const COURAGE = [5, 46];
const FIGHT_ARMED_PEDS = 16;

const clonesPort: ClonesPort = {
  // Asking for an id that is out of scope prints a warning.
  handleOf: (netId) => (NetworkDoesEntityExistWithNetworkId(netId) ? NetworkGetEntityFromNetworkId(netId) : undefined),
  labelOf: (handle) => Entity(handle).state[ENTITY_LABEL],
  owns: (handle) => Boolean(DoesEntityExist(handle) && NetworkHasControlOfEntity(handle)),
  askFor(handle) {
    if (DoesEntityExist(handle)) NetworkRequestControlOfEntity(handle);
  },
  takeOver(ped) {
    SetBlockingOfNonTemporaryEvents(ped, true);
    for (const attribute of COURAGE) SetPedCombatAttributes(ped, attribute, true);
  },
  carryOut(ped, { kind, seat, timeout, speed, mode, x, y, z, stopRange }, subject) {
    if (kind === 'combat') TaskCombatPed(ped, subject, 0, FIGHT_ARMED_PEDS);
    else if (kind === 'enter') TaskEnterVehicle(ped, subject, timeout, seat, speed, mode, 0);
    else TaskVehicleDriveToCoordLongrange(ped, subject, x, y, z, speed, mode, stopRange);
  },
  isCarryingOut: (ped, kind) => GetScriptTaskStatus(ped, GetHashKey(SCRIPT_TASKS[kind])) !== TASK_NOT_FOUND,
  stop: (ped) => ClearPedTasks(ped),
};

export const networkedPorts: Provider[] = [provide(Clones, () => clonesPort)];
