import { Bucket, Player, PlayerJoined, PlayerLeft } from '../../../components/player.ts';
import {
  createSpatialIndex,
  defineService,
  type Entity,
  type Grid,
  Position,
  type Slot,
  type Store,
  type World,
} from '../../../ecs/index.ts';
import { applyComponents, WorldContent } from '../content/content.ts';
import { GamePlayers, type PlayersPort } from './port.ts';

/** A client reports its own coordinates, so they can be anything. */
const MAX_COORDINATE = 100_000;
const isPlausible = (coordinate: number): boolean => Math.abs(coordinate) <= MAX_COORDINATE;

/** The players, as entities. */
export class Roster {
  readonly grid: Grid;
  /** The slots of the players who were found to have moved at the start of this tick. */
  moved: readonly Slot[] = [];
  private moving: Slot[] = [];
  private readonly entities = new Map<number, Entity>();
  private readonly port: PlayersPort;
  private readonly players: Store<typeof Player.fields>;
  private readonly positions: Store<typeof Position.fields>;

  constructor(private readonly world: World) {
    this.port = world.service(GamePlayers);
    this.players = world.store(Player);
    this.positions = world.store(Position);
    this.grid = createSpatialIndex(world, Player);
  }

  get count(): number {
    return this.entities.size;
  }

  entityOf(serverId: number): Entity | undefined {
    return this.entities.get(serverId);
  }

  /** As `entityOf`, for another resource, which may have heard of a join before this one has. */
  admit(serverId: number): Entity | undefined {
    if (!this.entities.has(serverId) && this.port.online().includes(serverId)) this.add(serverId);
    return this.entityOf(serverId);
  }

  /** `undefined` once the player has left. */
  serverIdOf(player: Entity): number | undefined {
    const slot = this.world.slotOf(player);
    return this.players.has(slot) ? this.players.fields.serverId[slot] : undefined;
  }

  hasAce(player: Entity, ace: string): boolean {
    const serverId = this.serverIdOf(player);
    return serverId !== undefined && this.port.hasAce(serverId, ace);
  }

  /**
   * Positions are polled twice a second and headings not at all. This reads both now, for a rule that cannot wait. Gives
   * `false` if the game has no believable place for the player, whose `Position` is then an old one.
   */
  refresh(player: Entity): boolean {
    const serverId = this.serverIdOf(player);
    if (serverId === undefined || !this.poll(this.world.slotOf(player))) return false;
    const heading = this.port.headingOf(serverId);
    if (isPlausible(heading)) this.world.set(player, Position, { heading });
    return true;
  }

  add(serverId: number): void {
    if (this.entities.has(serverId)) return;
    const { world } = this;
    const player = world.spawn(Player.with({ serverId, name: this.port.nameOf(serverId) }));
    this.entities.set(serverId, player);
    applyComponents(world, player, world.service(WorldContent).config.player.components);
    world.emit(PlayerJoined, { player, serverId });
  }

  remove(serverId: number): void {
    const player = this.entities.get(serverId);
    if (player === undefined) return;
    this.world.emit(PlayerLeft, { player, serverId });
    this.entities.delete(serverId);
    this.world.destroy(player);
  }

  /** Counts every player as moved, for when the map has changed under them. */
  touchAll(): void {
    for (const player of this.entities.values()) this.moving.push(this.world.slotOf(player));
  }

  /** Renews `moved`, once a tick. */
  collectMoves(): void {
    this.moved = this.moving.filter((slot) => this.grid.has(slot));
    this.moving = [];
  }

  /** Reads one player's position from the game. Says whether it had a believable one. */
  poll(slot: Slot): boolean {
    const { positions, port } = this;
    const serverId = this.players.fields.serverId[slot];
    const coords = port.coordsOf(serverId);
    if (coords && isPlausible(coords[0]) && isPlausible(coords[1]) && isPlausible(coords[2])) {
      this.place(slot, Math.fround(coords[0]), Math.fround(coords[1]), Math.fround(coords[2]), port.bucketOf(serverId));
      return true;
    }
    // The bucket is the server's word, so a client cannot stay in an old one by reporting nonsense.
    const { x, y, z } = positions.fields;
    if (positions.has(slot)) this.place(slot, x[slot], y[slot], z[slot], port.bucketOf(serverId));
    return false;
  }

  private place(slot: Slot, newX: number, newY: number, newZ: number, newBucket: number): void {
    const { positions } = this;
    const { x, y, z, bucket } = positions.fields;
    if (newBucket !== (positions.has(slot) ? bucket[slot] : 0))
      this.world.set(this.world.entityAt(slot), Bucket, { id: newBucket });
    if (!positions.has(slot)) {
      this.world.set(this.world.entityAt(slot), Position, { x: newX, y: newY, z: newZ, bucket: newBucket });
    } else if (x[slot] === newX && y[slot] === newY && z[slot] === newZ && bucket[slot] === newBucket) {
      return;
    } else {
      x[slot] = newX;
      y[slot] = newY;
      z[slot] = newZ;
      bucket[slot] = newBucket;
      positions.markChanged(slot);
    }
    this.moving.push(slot);
  }
}

export const Players = defineService<Roster>('Players');
