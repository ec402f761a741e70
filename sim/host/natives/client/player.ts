import { PLAYER_PED } from '../../client/peds.ts';
import { type NativeTable, clientNative as native } from '../native.ts';

/** Under OneSync every client is player 128 to itself. */
const LOCAL_PLAYER = 128;

export const playerNatives: NativeTable = {
  PlayerId: native([], 'int', () => LOCAL_PLAYER),
  PlayerPedId: native([], 'int', () => PLAYER_PED),
  GetPlayerServerId: native(['int'], 'int', ({ side }, index) => (index === LOCAL_PLAYER ? side.player.id : 0)),
};
