import type { Player } from '../../server/player.ts';
import type { Server } from '../../server/server.ts';
import { type NativeTable, serverNative as native } from '../native.ts';

const ORIGIN = { x: 0, y: 0, z: 0 };
const FULL_HEALTH = 200;

function withOneSync(server: Server): Server {
  if (!server.hasOneSync) throw new Error('entity natives need OneSync; set the onesync convar to on');
  return server;
}

/** Handle 0 reads as zeros, and a stale handle throws. */
function ownerOf(server: Server, handle: number): Player | undefined {
  const player = withOneSync(server).players.byPed(handle);
  if (!player && handle !== 0) throw new Error(`Tried to access invalid entity: ${handle}`);
  return player;
}

export const entityNatives: NativeTable = {
  GetPlayerPed: native(['player'], 'int', ({ side }, id) => withOneSync(side).players.find(id)?.ped ?? 0),
  DoesEntityExist: native(['int'], 'bool', ({ side }, handle) => withOneSync(side).players.byPed(handle) !== undefined),
  GetEntityCoords: native(['int'], 'vector', ({ side }, handle) => ownerOf(side, handle)?.position ?? ORIGIN),
  SetEntityCoords: native(
    ['int', 'float', 'float', 'float', 'bool', 'bool', 'bool', 'bool'],
    'void',
    ({ side }, handle, x, y, z) => {
      const player = ownerOf(side, handle);
      // The player's client does it, so it shows a tick later. The point is where the feet go.
      if (player) side.inbox.post(() => Object.assign(player, { position: { x, y, z: z + 1 } }));
    },
  ),
  GetEntityHeading: native(['int'], 'float', ({ side }, handle) => ownerOf(side, handle)?.compassHeading ?? 0),
  GetEntityHealth: native(['int'], 'int', ({ side }, handle) =>
    ownerOf(side, handle)?.isDead === false ? FULL_HEALTH : 0,
  ),
};
