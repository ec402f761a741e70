import { Npc } from '../../../components/npc.ts';
import { Player, PlayerJoined } from '../../../components/player.ts';
import { CharacterChanged } from '../../../components/storage.ts';
import { defineService, type Entity, type World } from '../../../ecs/index.ts';
import { WorldContent } from '../content/content.ts';
import { Npcs } from '../npcs/cast.ts';
import { RecordCache } from './cache.ts';
import type { Owner } from './codec.ts';
import type { Disk } from './disk.ts';
import { openDisk } from './format.ts';
import { Identities } from './identities.ts';
import { GameKvp } from './port.ts';
import type { RecordKind, RecordOwner, StorageApi } from './records.ts';
import { SavedComponents } from './saved-components.ts';

/** In real time, which a struggling server's ticks fall behind. */
const BATCH_MS = 1000;
const LEAST_KEYS_PER_FRAME = 128;

/** Ties records to the world: to its players and NPCs as they come and go, to its tick and to its end. */
export class RecordKeeper implements StorageApi {
  private readonly disk: Disk | undefined;
  private readonly cache: RecordCache;
  private readonly identities: Identities;
  private readonly components: SavedComponents;
  /** Placed by a `.uri` file in this tick. Content may still be giving them their components. */
  private readonly placed = new Set<Entity>();
  /** Known until the next batch, for the sake of whatever answers their leaving. */
  private readonly departed: Entity[] = [];
  private readonly vacated: Owner[] = [];
  private msSinceBatch = 0;
  private isClosed = false;

  constructor(private readonly world: World) {
    this.disk = openDisk(world.service(GameKvp), world.log);
    this.cache = new RecordCache(this.disk, world.log);
    this.identities = new Identities(world, this.disk);
    this.components = new SavedComponents(world, this.cache, (entity) => this.ownerOfPlaced(entity));
    // Services are made before any module subscribes, so every module finds a joining player restored.
    world.on(PlayerJoined, ({ player }) => this.components.attach(player, this.identities.ownerOf(player)));
    world.watch(Player, (player, change) => {
      if (change !== 'removed') return;
      this.vacate(player);
      this.departed.push(player);
    });
    world.watch(Npc, (entity, change) => {
      if (change === 'added') this.placed.add(entity);
      if (change === 'removed') this.components.detach(entity);
    });
    // Not a shutdown hook: this runs after all of those.
    world.onStop(() => this.close());
  }

  read<Data>(kind: RecordKind<Data>, owner: RecordOwner): Readonly<Data> {
    return this.cache.read(kind, this.resolve(owner));
  }

  write<Data>(kind: RecordKind<Data>, owner: RecordOwner, data: Data): void {
    this.cache.write(kind, this.resolve(owner), data);
    if (this.isClosed) this.disk?.drain();
  }

  delete(kind: RecordKind<unknown>, owner: RecordOwner): void {
    this.cache.delete(kind, this.resolve(owner));
    if (this.isClosed) this.disk?.drain();
  }

  setCharacter(player: Entity, character: string | undefined): void {
    const { world, identities } = this;
    if (identities.characterOf(player) === character) return;
    this.vacate(player);
    identities.setCharacter(player, character);
    this.components.attach(player, identities.ownerOf(player), world.service(WorldContent).config.player.components);
    world.emit(CharacterChanged, { player });
  }

  /** The same for two connections that share their records. */
  ownerOf(player: Entity): Owner {
    return this.identities.ownerOf(player);
  }

  attachPlaced(): void {
    for (const entity of this.placed) {
      const owner = this.ownerOfPlaced(entity);
      this.placed.delete(entity);
      if (owner) this.components.attach(entity, owner);
    }
  }

  /**
   * Call after each frame's ticks, when no handler is half way through its writes. A batch of any size is paced to end
   * before the next is due, so a change waits at most one batch's time to be sealed, and one more to be flushed.
   */
  writeBehind(elapsedMs: number): void {
    const { disk } = this;
    this.msSinceBatch += elapsedMs;
    if (this.msSinceBatch >= BATCH_MS) {
      this.msSinceBatch = 0;
      disk?.write();
      this.gather();
      disk?.seal();
    }
    disk?.write(Math.max(LEAST_KEYS_PER_FRAME, Math.ceil((disk.batchSize * elapsedMs) / BATCH_MS)));
  }

  private gather(): void {
    this.components.save();
    for (const player of this.departed.splice(0)) {
      this.identities.forget(player);
      this.cache.forget(`session:${player}`);
    }
    for (const owner of this.vacated.splice(0)) if (!this.components.isInUse(owner)) this.cache.forget(owner);
  }

  private close(): void {
    this.isClosed = true;
    this.gather();
    this.disk?.drain();
  }

  private vacate(player: Entity): void {
    this.components.detach(player);
    const owner = this.identities.ownerOf(player);
    // A session's records are nowhere else, so they stay for as long as the player does.
    if (!owner.startsWith('session:')) this.vacated.push(owner);
  }

  private resolve(owner: RecordOwner): Owner {
    return typeof owner === 'string' ? `name:${owner}` : this.identities.ownerOf(owner);
  }

  private ownerOfPlaced(entity: Entity): Owner | undefined {
    const definition = this.placed.has(entity) ? this.world.findService(Npcs)?.of(entity)?.definition : undefined;
    return definition && `name:${definition.kind} ${definition.id}`;
  }
}

export const Keeper = defineService<RecordKeeper>('RecordKeeper');
