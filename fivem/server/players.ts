import type { PlayersPort } from '../../systems/server/players/port.ts';
import { listen } from '../shared/events.ts';

/** The ped is looked up each time: it changes with the player's model, and a stale handle throws. */
const pedOf = (serverId: number): number => GetPlayerPed(String(serverId));

export const playersPort: PlayersPort = {
  online: () => getPlayers().map(Number),
  onJoin: (listener) => listen('playerJoining', () => listener(Number(source))),
  onDrop: (listener) => listen('playerDropped', () => listener(Number(source))),
  nameOf: (serverId) => GetPlayerName(String(serverId)) ?? '',
  coordsOf(serverId) {
    const ped = pedOf(serverId);
    return ped === 0 ? undefined : GetEntityCoords(ped);
  },
  headingOf: (serverId) => GetEntityHeading(pedOf(serverId)),
  bucketOf: (serverId) => GetPlayerRoutingBucket(String(serverId)),
  hasAce: (serverId, ace) => Boolean(IsPlayerAceAllowed(String(serverId), ace)),
};
