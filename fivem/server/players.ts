import { PED_HEIGHT } from '../../components/body.ts';
import type { PlayersPort } from '../../systems/server/players/port.ts';
import { listen } from '../shared/events.ts';

/** A human ped's health runs from 200 down to this. */
const DEAD_HEALTH = 100;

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
  isDead: (serverId) => GetEntityHealth(pedOf(serverId)) <= DEAD_HEALTH,
  teleport(serverId, { x, y, z }, bucket) {
    SetPlayerRoutingBucket(String(serverId), bucket);
    // This native places the feet.
    SetEntityCoords(pedOf(serverId), x, y, z - PED_HEIGHT, false, false, false, false);
  },
  hasAce: (serverId, ace) => Boolean(IsPlayerAceAllowed(String(serverId), ace)),
};
