import { wrapHeading } from '../../client/peds.ts';
import type { NetEntity } from '../../server/onesync.ts';
import type { Player } from '../../server/player.ts';
import type { Server } from '../../server/server.ts';
import { type NativeTable, serverNative as native } from '../native.ts';

const ORIGIN = { x: 0, y: 0, z: 0 };
const FULL_HEALTH = 200;

export function withOneSync(server: Server): Server {
  if (!server.hasOneSync) throw new Error('entity natives need OneSync; set the onesync convar to on');
  return server;
}

function find(server: Server, handle: number): Player | NetEntity | undefined {
  return withOneSync(server).players.byPed(handle) ?? server.oneSync.entities.get(handle);
}

/** Handle 0 reads as zeros, and a stale handle throws. */
export function entityOf(server: Server, handle: number): Player | NetEntity | undefined {
  const entity = find(server, handle);
  if (!entity && handle !== 0) throw new Error(`Tried to access invalid entity: ${handle}`);
  return entity;
}

export const entityNatives: NativeTable = {
  GetPlayerPed: native(['player'], 'int', ({ side }, id) => withOneSync(side).players.find(id)?.ped ?? 0),
  DoesEntityExist: native(['int'], 'bool', ({ side }, handle) => find(side, handle) !== undefined),
  GetEntityCoords: native(['int'], 'vector', ({ side }, handle) => entityOf(side, handle)?.position ?? ORIGIN),
  SetEntityCoords: native(
    ['int', 'float', 'float', 'float', 'bool', 'bool', 'bool', 'bool'],
    'void',
    ({ side }, handle, x, y, z) => {
      const player = entityOf(side, handle);
      if (player && 'netId' in player) throw new Error('the headless host moves only players with this native');
      // The player's client does it, so it shows a tick later. The point is where the feet go.
      if (player) side.inbox.post(() => Object.assign(player, { position: { x, y, z: z + 1 } }));
    },
  ),
  GetEntityHeading: native(['int'], 'float', ({ side }, handle) => wrapHeading(entityOf(side, handle)?.heading ?? 0)),
  GetEntityHealth: native(['int'], 'int', ({ side }, handle) =>
    entityOf(side, handle)?.isDead === false ? FULL_HEALTH : 0,
  ),
};
