import { REQUEST_EVENT, SYNC_EVENT } from '../../components/network.ts';
import type { ServerTransportPort } from '../../systems/server/network/port.ts';
import { listenToNetwork } from '../shared/events.ts';

export const transportPort: ServerTransportPort = {
  send: (serverId, packet) => emitNet(SYNC_EVENT, serverId, packet),
  onRequest: (listener) =>
    listenToNetwork(REQUEST_EVENT, (name: unknown, payload: unknown, id: unknown) =>
      listener(Number(source), name, payload, id),
    ),
};
