import type { Entity, World } from '../../../ecs/index.ts';
import type { ServerConfig } from '../../../loader/definitions.ts';
import type { Point } from '../../shared/geometry.ts';
import { WorldContent } from '../content/content.ts';
import { Players } from '../players/roster.ts';
import { Wildlife } from '../wildlife/population.ts';
import type { Chunk, Chunks } from './chunks.ts';
import type { Refusal, RefusalCounts } from './refusals.ts';

/** The part of the global count that anyone may use up. The rest is kept for players below their fair share. */
const OPEN_SHARE = 0.8;

/** Whatever the settings say, wild Pokémon leave this much of the world free, or players could not join it. */
const RESERVED_ENTITIES = 4096;

/** The limits on numbers and distances that every natural spawn must keep. Each "no" is counted by its reason. */
export class Limits {
  constructor(
    private readonly world: World,
    private readonly chunks: Chunks,
    private readonly refusals: RefusalCounts,
  ) {}

  /** Whether the world has room for one more on this player's account. */
  hasRoomFor(player: Entity): boolean {
    const wildlife = this.world.service(Wildlife);
    const max = this.config.spawnWildGlobalMaxCount;
    const isWorldFull = this.world.entityCount >= this.world.capacity - RESERVED_ENTITIES;
    if (wildlife.count >= max || isWorldFull) return this.refusals.passes('globalCount');
    const isFair =
      wildlife.count < OPEN_SHARE * max || wildlife.countSpawnedFor(player) < max / this.world.service(Players).count;
    return this.refusals.passes(isFair ? undefined : 'fairShare');
  }

  hasRoomAround(playerAt: Point, bucket: number): boolean {
    return this.refusals.passes(this.isAreaFull(playerAt, bucket) ? 'playerAreaFull' : undefined);
  }

  canFill(chunk: Chunk): boolean {
    if (this.chunks.isBlocked(chunk)) return this.refusals.passes('chunkBlocked');
    return this.refusals.passes(this.chunks.countWildIn(chunk) > 0 ? 'chunkOccupied' : undefined);
  }

  /** `groupMates` is how many of the wild Pokémon close to the point belong to the same group, and so do not block. */
  isClear(point: Point, bucket: number, groupMates = 0): boolean {
    return this.refusals.passes(this.findObstacle(point, bucket, groupMates));
  }

  private findObstacle(point: Point, bucket: number, groupMates: number): Refusal | undefined {
    const distance = this.config.spawnCloseDistanceBlock;
    if (this.isAreaFull(point, bucket)) return 'areaFull';
    if (this.chunks.isBlocked(this.chunks.at(point, bucket))) return 'chunkBlocked';
    if (this.world.service(Players).grid.search(point.x, point.y, bucket, distance, 1) > 0) return 'nearPlayer';
    return this.world.service(Wildlife).hasAtLeast(groupMates + 1, point, bucket, distance) ? 'nearPokemon' : undefined;
  }

  private isAreaFull(point: Point, bucket: number): boolean {
    const { spawnWildAreaMaxCount, spawnWildAreaRadius } = this.config;
    return this.world.service(Wildlife).hasAtLeast(spawnWildAreaMaxCount, point, bucket, spawnWildAreaRadius);
  }

  private get config(): ServerConfig {
    return this.world.service(WorldContent).serverConfig;
  }
}
