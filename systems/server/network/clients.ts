import { defineService, type Entity, type WorldEvent } from '../../../ecs/index.ts';

export interface ClientsApi {
  /** Whether the player's client is listening. */
  isReady(player: Entity): boolean;
  /**
   * Emits the event in that player's client world, with the next packet and after its state. The payload crosses as
   * JSON. Gives `false`, and sends nothing, if the client is not listening.
   */
  send<Payload>(player: Entity, event: WorldEvent<Payload>, payload: NoInfer<Payload>): boolean;
}

export const Clients = defineService<ClientsApi>('Clients');
