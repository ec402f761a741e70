import type { NetEntity } from '../../server/onesync.ts';
import type { Server } from '../../server/server.ts';
import { type NativeTable, serverNative as native } from '../native.ts';
import { entityOf, withOneSync } from './entities.ts';

const NO_OWNER = -1;

function netEntity(server: Server, handle: number): NetEntity {
  const entity = entityOf(server, handle);
  if (entity && 'netId' in entity) return entity;
  throw new Error(`the headless host models this native only for networked peds and vehicles, not for ${handle}`);
}

export const networkedNatives: NativeTable = {
  CreatePed: native(
    ['int', 'hash', 'float', 'float', 'float', 'float', 'bool', 'bool'],
    'int',
    ({ side }, _type, model, x, y, z, heading) =>
      withOneSync(side).oneSync.create('ped', model, { x, y, z }, heading).handle,
  ),
  DeleteEntity: native(['int'], 'void', ({ side }, handle) => side.oneSync.delete(netEntity(side, handle))),
  GetAllVehicles: native([], 'object', ({ side }) => withOneSync(side).oneSync.vehicles.map(({ handle }) => handle)),
  GetEntityModel: native(['int'], 'int', ({ side }, handle) => netEntity(side, handle).model),
  GetEntityRoutingBucket: native(['int'], 'int', ({ side }, handle) => entityOf(side, handle)?.bucket ?? 0),
  SetEntityRoutingBucket: native(['int', 'int'], 'void', ({ side }, handle, bucket) => {
    netEntity(side, handle).bucket = bucket;
  }),
  NetworkGetNetworkIdFromEntity: native(['int'], 'int', ({ side }, handle) => {
    const entity = entityOf(side, handle);
    return entity && 'netId' in entity ? entity.netId : (entity?.id ?? 0);
  }),
  NetworkGetEntityOwner: native(['int'], 'int', ({ side }, handle) => {
    const entity = entityOf(side, handle);
    return (entity && 'netId' in entity ? entity.owner : entity)?.id ?? NO_OWNER;
  }),
  GetPedInVehicleSeat: native(
    ['int', 'int'],
    'int',
    ({ side }, vehicle, seat) => side.oneSync.occupant(netEntity(side, vehicle), seat)?.handle ?? 0,
  ),
  GetPedSourceOfDamage: native(['int'], 'int', ({ side }, ped) => netEntity(side, ped).hurtBy ?? 0),
};
