import { type Dispose, defineService } from '../../../ecs/index.ts';

export interface ClientTransportPort {
  send(name: string, payload: unknown, id?: number): void;
  onPacket(listener: (packet: ArrayBuffer) => void): Dispose;
}

export const ClientTransport = defineService<ClientTransportPort>('ClientTransport');
