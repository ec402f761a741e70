import { type Dispose, defineService } from '../../../ecs/index.ts';

export interface ServerTransportPort {
  send(serverId: number, packet: ArrayBuffer): void;
  /** Everything but the sender is whatever the client chose to send. */
  onRequest(listener: (serverId: number, name: unknown, payload: unknown, id: unknown) => void): Dispose;
}

export const ServerTransport = defineService<ServerTransportPort>('ServerTransport');
