import type { Client } from '../client/client.ts';
import type { Vec3 } from '../options.ts';
import type { Player } from './player.ts';
import type { Server } from './server.ts';

const SCOPE = 424;
const FIRST_HANDLE = 0x40000;
/** Net ids are the highest free ones. A player's ped has the player's id. */
const LAST_NET_ID = 0xfffe;

interface Whereabouts {
  position: Vec3;
  bucket: number;
}

/** A networked ped or vehicle, as the server knows it. */
export interface NetEntity extends Whereabouts {
  readonly kind: 'ped' | 'vehicle';
  readonly handle: number;
  readonly netId: number;
  readonly model: number;
  heading: number;
  isDead: boolean;
  owner?: Player;
  /** The server's handle for whatever hurt it last. */
  hurtBy?: number;
  ride?: { vehicle: NetEntity; seat: number };
}

export function isInScope({ position, bucket }: Whereabouts, other: Whereabouts): boolean {
  return bucket === other.bucket && Math.hypot(position.x - other.position.x, position.y - other.position.y) <= SCOPE;
}

/** Networked entities. They belong to no resource, and only a player with a client can own one. */
export class OneSync {
  readonly entities = new Map<number, NetEntity>();
  readonly byNetId = new Map<number, NetEntity>();
  private nextHandle = FIRST_HANDLE;

  constructor(private readonly server: Server) {}

  get peds(): NetEntity[] {
    return [...this.entities.values()].filter(({ kind }) => kind === 'ped');
  }

  get vehicles(): NetEntity[] {
    return [...this.entities.values()].filter(({ kind }) => kind === 'vehicle');
  }

  create(kind: NetEntity['kind'], model: number, position: Vec3, heading = 0): NetEntity {
    let netId = LAST_NET_ID;
    while (this.byNetId.has(netId)) netId--;
    const entity = { kind, handle: this.nextHandle++, netId, model, position, heading, bucket: 0, isDead: false };
    this.entities.set(entity.handle, entity);
    this.byNetId.set(netId, entity);
    return entity;
  }

  addVehicle(model: string, position: Vec3): NetEntity {
    return this.create('vehicle', this.server.platform.models.hash(model), { ...position });
  }

  delete(entity: NetEntity): void {
    if (!this.entities.delete(entity.handle)) return;
    this.byNetId.delete(entity.netId);
    this.server.bagFeed.forgetBag(bagOf(entity));
    for (const client of this.server.clients) client.clones.remove(entity);
    for (const ped of this.peds) if (ped.ride?.vehicle === entity) ped.ride = undefined;
  }

  /** Hands an entity to another player, or to nobody. Its task is lost on the way. */
  migrate(entity: NetEntity, owner: Player | undefined): void {
    for (const player of [entity.owner, owner]) player?.client?.clones.forgetTask(entity);
    entity.owner = owner;
  }

  occupant(vehicle: NetEntity | undefined, seat: number): NetEntity | undefined {
    return this.peds.find(({ ride }) => ride?.seat === seat && ride.vehicle === vehicle);
  }

  tick(): void {
    for (const entity of this.entities.values()) {
      if (entity.owner?.isConnected && entity.owner.client?.clones.report(entity) === 'deleted') this.delete(entity);
      else this.share(entity);
    }
  }

  private share(entity: NetEntity): void {
    if (entity.ride) entity.position = entity.ride.vehicle.position;
    const holders: Client[] = [];
    for (const client of this.server.clients) {
      const clones = client.clones;
      if (!client.player.ped || !isInScope(client.player, entity)) clones.remove(entity);
      else if (clones.show(entity)) holders.push(client);
    }
    if (!holders.some(({ player }) => player === entity.owner)) this.migrate(entity, holders[0]?.player);
  }
}

export const bagOf = ({ netId }: NetEntity): string => `entity:${netId}`;
