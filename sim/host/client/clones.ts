import type { Vec3 } from '../options.ts';
import { bagOf, isInScope, type NetEntity } from '../server/onesync.ts';
import type { Player } from '../server/player.ts';
import type { Client } from './client.ts';
import { type Ped, PLAYER_PED } from './peds.ts';

/** One client's copies of the networked entities in its scope. */
export class Clones {
  /** The name of each fighting or driving task that scripts have given, in order. */
  readonly tasksGiven: string[] = [];
  private readonly copies = new Map<NetEntity, Ped>();
  /** Other players' peds, made when a script first asks for one. */
  private readonly players = new Map<Player, Ped>();

  constructor(private readonly client: Client) {}

  of(entity: NetEntity): Ped | undefined {
    return this.copies.get(entity);
  }

  entityOf(handle: number): NetEntity | undefined {
    return [...this.copies].find(([, copy]) => copy.handle === handle)?.[0];
  }

  /** What a handle stands for on the server. */
  originalOf(handle: number): NetEntity | Player | undefined {
    if (handle === PLAYER_PED) return this.client.player;
    return this.entityOf(handle) ?? [...this.players].find(([, copy]) => copy.handle === handle)?.[0];
  }

  /** 0 when it is not in scope. */
  handleOf(netId: number): number {
    const { server, player: self, pool } = this.client;
    const player = server.players.joined.get(netId);
    if (!player) return [...this.copies].find(([entity]) => entity.netId === netId)?.[1].handle ?? 0;
    if (player === self) return PLAYER_PED;
    if (!isInScope(self, player)) return 0;
    const copy = this.players.get(player) ?? pool.createOther('mp_m_freemode_01', player.position);
    this.players.set(player, copy);
    copy.place(player.position);
    return copy.handle;
  }

  /** Makes or updates the copy. Returns false if the game has no such model. */
  show(entity: NetEntity): boolean {
    const { pool, player, server } = this.client;
    const known = this.copies.get(entity);
    const copy = known && pool.has(known.handle) ? known : this.create(entity);
    if (!copy) return false;
    this.copies.set(entity, copy);
    server.bagFeed.subscribe(this.client, bagOf(entity));
    copy.isDead = entity.isDead;
    if (entity.owner !== player) Object.assign(copy, { task: undefined, heading: entity.heading });
    if (entity.owner !== player || entity.ride || entity.kind === 'vehicle') copy.place(entity.position);
    return true;
  }

  /** Tells the server what has become of an entity that this client owns. */
  report(entity: NetEntity): 'deleted' | undefined {
    const copy = this.copies.get(entity);
    if (copy && !this.client.pool.has(copy.handle)) return 'deleted';
    if (!copy || entity.kind === 'vehicle') return undefined;
    Object.assign(entity, { position: copy.position, heading: copy.heading, isDead: entity.isDead || copy.isDead });
    return undefined;
  }

  forgetTask(entity: NetEntity): void {
    const copy = this.copies.get(entity);
    if (copy) copy.task = undefined;
  }

  remove(entity: NetEntity): void {
    const copy = this.copies.get(entity);
    if (!copy) return;
    this.copies.delete(entity);
    this.client.pool.delete(copy.handle);
    this.client.server.bagFeed.unsubscribe(this.client, bagOf(entity));
  }

  private create({ kind, model, position, heading }: NetEntity): Ped | undefined {
    const { pool, platform } = this.client;
    const at: Vec3 = { ...position };
    if (kind === 'vehicle') return pool.createOther('vehicle', at);
    const name = platform.models.nameOf(model);
    return name ? pool.local.get(pool.create(name, at, heading)) : undefined;
  }
}
