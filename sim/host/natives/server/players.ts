import { type NativeTable, serverNative as native } from '../native.ts';

export const playerNatives: NativeTable = {
  DoesPlayerExist: native(['player'], 'bool', ({ side }, id) => side.players.find(id) !== undefined),
  GetNumPlayerIndices: native([], 'int', ({ side }) => side.players.joined.size),
  GetPlayerName: native(['player'], 'string', ({ side }, id) => side.players.find(id)?.name),
  GetPlayerIdentifierByType: native(['player', 'string'], 'string', ({ side }, id, type) =>
    side.players.find(id)?.identifiers.find((identifier) => identifier.startsWith(type)),
  ),
  GetPlayerRoutingBucket: native(['player'], 'int', ({ side }, id) => side.players.find(id)?.bucket ?? 0),
  SetPlayerRoutingBucket: native(['player', 'int'], 'void', ({ side }, id, bucket) => {
    const player = side.players.find(id);
    if (player) player.bucket = bucket;
  }),
  DropPlayer: native(['player', 'string'], 'void', ({ side, name }, id, reason) => {
    const player = side.players.find(id);
    if (player) side.players.drop(player, reason, name);
  }),
};
