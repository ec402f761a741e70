import type { JoinOptions } from '../options.ts';
import { Player } from './player.ts';
import type { Server } from './server.ts';

const PED_DELAY_MS = 200;
const FIRST_PED = 0x20000;
const FIRST_TEMPORARY_ID = 0x10000;
/** The codes that `playerDropped` gives. */
const DROPPED_BY_RESOURCE = 1;
const DROPPED_BY_CLIENT = 2;

/** Who is connected, and how they come and go. */
export class Players {
  readonly joined = new Map<number, Player>();
  /** The same by index, because natives look players up thousands of times a tick. */
  private readonly byId: (Player | undefined)[] = [undefined];
  private readonly connecting = new Map<number, Player>();

  constructor(private readonly server: Server) {}

  find(id: number): Player | undefined {
    return this.byId[id] ?? this.connecting.get(id);
  }

  byPed(handle: number): Player | undefined {
    const player = handle > FIRST_PED ? this.byId[handle - FIRST_PED] : undefined;
    return player?.ped ? player : undefined;
  }

  connect(options: JoinOptions): Player {
    const { server } = this;
    const player = new Player(server, this.idFor(options), options);
    const temporaryId = FIRST_TEMPORARY_ID + player.id;
    let isDeferred = false;
    let kickReason = 'A resource refused the connection.';
    const done = (refusal?: string | null): void => {
      if (!this.connecting.delete(temporaryId) || !player.isConnected) return;
      if (refusal) Object.assign(player, { isConnected: false, dropReason: refusal });
      else this.admit(player, temporaryId);
    };
    const setKickReason = (reason: string): void => {
      kickReason = reason;
    };
    const deferrals = {
      defer(): void {
        isDeferred = true;
      },
      update: (message: string): void => server.log('info', `${player.name} is told: ${message}`),
      done: (refusal?: string | null): void => server.inbox.post(() => done(refusal)),
    };
    this.connecting.set(temporaryId, player);
    const args = server.codec.encodeAll([player.name, setKickReason, deferrals]);
    if (!server.emit('playerConnecting', args, temporaryId)) done(kickReason);
    else if (!isDeferred) done();
    return player;
  }

  drop(player: Player, reason: string, resource: string): void {
    if (!player.isConnected) return;
    const { server } = this;
    player.isConnected = false;
    player.dropReason = reason;
    if (!this.joined.has(player.id)) return;
    server.emit('playerDropped', [reason, resource, resource ? DROPPED_BY_RESOURCE : DROPPED_BY_CLIENT], player.id);
    this.joined.delete(player.id);
    this.byId[player.id] = undefined;
    player.ped = 0;
    server.bagFeed.forget(player);
    if (player.client && server.clients.delete(player.client)) player.client.disconnect();
  }

  private idFor({ id }: JoinOptions): number {
    if (id === undefined) return this.byId.push(undefined) - 1;
    const isFree = id >= 1 && id in this.byId && !this.byId[id] && !this.connecting.has(FIRST_TEMPORARY_ID + id);
    if (!isFree) throw new Error(`Server id ${id} cannot be given again. Use that of a player who has left.`);
    return id;
  }

  private admit(player: Player, temporaryId: number): void {
    const { server } = this;
    this.joined.set(player.id, player);
    this.byId[player.id] = player;
    if (player.client) server.clients.add(player.client);
    server.bagFeed.greet(player);
    server.inbox.postAt(server.platform.clock.now + PED_DELAY_MS, (): void => {
      if (player.isConnected) player.ped = FIRST_PED + player.id;
    });
    server.emit('playerJoining', [String(temporaryId)], player.id);
  }
}
