import { ENTITY_LABEL } from '../../components/networked.ts';
import { type Provider, provide } from '../../ecs/index.ts';
import { OneSync, type OneSyncPort } from '../../systems/server/networked/port.ts';
import type { Point3 } from '../../systems/shared/geometry.ts';

const PED_TYPE = 4;
const DEFAULT_AREA_CAP = 24;

function coordsOf(handle: number): Point3 {
  const [x, y, z] = GetEntityCoords(handle);
  return { x, y, z };
}

function ownerOf(handle: number): number | undefined {
  const owner = NetworkGetEntityOwner(handle);
  return owner > 0 ? owner : undefined;
}

const oneSyncPort: OneSyncPort = {
  areaCap: () => GetConvarInt('tallgrass_networked_per_area', DEFAULT_AREA_CAP),
  hasAddonModels: () => /^(1|true)$/i.test(GetConvar('tallgrass_networked_addons', '')),
  createPed(model, { x, y, z, heading, bucket }, label) {
    const handle = CreatePed(PED_TYPE, GetHashKey(model), x, y, z, heading, true, true);
    if (handle === 0) return undefined;
    SetEntityRoutingBucket(handle, bucket);
    Entity(handle).state.set(ENTITY_LABEL, label, true);
    return handle;
  },
  delete: (handle) => DeleteEntity(handle),
  exists: (handle) => Boolean(DoesEntityExist(handle)),
  netIdOf: (handle) => NetworkGetNetworkIdFromEntity(handle),
  coordsOf,
  poseOf: (handle) => ({
    ...coordsOf(handle),
    heading: GetEntityHeading(handle),
    bucket: GetEntityRoutingBucket(handle),
  }),
  ownerOf,
  // Health reads as 0 until a client has simulated the ped.
  isDead: (ped) => ownerOf(ped) !== undefined && GetEntityHealth(ped) <= 0,
  pedOf: (serverId) => GetPlayerPed(String(serverId)),
  attackerOf(ped) {
    const handle = GetPedSourceOfDamage(ped);
    if (!DoesEntityExist(handle)) return undefined;
    const owner = ownerOf(handle);
    return { handle, serverId: owner && GetPlayerPed(String(owner)) === handle ? owner : undefined };
  },
  vehicles: () => GetAllVehicles(),
  hasModel: (handle, model) => (GetEntityModel(handle) | 0) === (GetHashKey(model) | 0),
  occupantOf: (vehicle, seat) => GetPedInVehicleSeat(vehicle, seat),
};

export const networkedPorts: Provider[] = [provide(OneSync, () => oneSyncPort)];
