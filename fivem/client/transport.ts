import { REQUEST_EVENT, SYNC_EVENT } from '../../components/network.ts';
import type { ClientTransportPort } from '../../systems/client/network/port.ts';
import { listenToNetwork } from '../shared/events.ts';

export const transportPort: ClientTransportPort = {
  send: (name, payload, id) => emitNet(REQUEST_EVENT, name, payload, id),
  onPacket: (listener) => listenToNetwork(SYNC_EVENT, listener),
};
