import type { Entity, World } from '../../../ecs/index.ts';
import type { ServerConfig } from '../../../loader/definitions.ts';
import type { Point } from '../../shared/geometry.ts';
import { WorldContent } from '../content/content.ts';
import { Players } from '../players/roster.ts';
import { Wildlife } from '../wildlife/population.ts';
import type { Chunks } from './chunks.ts';

/** The part of the global count that anyone may use up. The rest is kept for players below their fair share. */
const OPEN_SHARE = 0.8;

/** The limits on numbers and distances that every natural spawn must keep. */
export class Limits {
  constructor(
    private readonly world: World,
    private readonly chunks: Chunks,
  ) {}

  /** Whether the world has room for one more on this player's account. */
  hasRoomFor(player: Entity): boolean {
    const wildlife = this.world.service(Wildlife);
    const max = this.config.spawnWildGlobalMaxCount;
    if (wildlife.count >= max) return false;
    return (
      wildlife.count < OPEN_SHARE * max || wildlife.countSpawnedFor(player) < max / this.world.service(Players).count
    );
  }

  isAreaFull(point: Point, bucket: number): boolean {
    const { spawnWildAreaMaxCount, spawnWildAreaRadius } = this.config;
    return this.world.service(Wildlife).hasAtLeast(spawnWildAreaMaxCount, point, bucket, spawnWildAreaRadius);
  }

  /** `groupMates` is how many of the wild Pokémon close to the point belong to the same group, and so do not block. */
  isClear(point: Point, bucket: number, groupMates = 0): boolean {
    const distance = this.config.spawnCloseDistanceBlock;
    return (
      !this.isAreaFull(point, bucket) &&
      !this.chunks.isBlocked(this.chunks.at(point, bucket)) &&
      this.world.service(Players).grid.search(point.x, point.y, bucket, distance, 1) === 0 &&
      !this.world.service(Wildlife).hasAtLeast(groupMates + 1, point, bucket, distance)
    );
  }

  private get config(): ServerConfig {
    return this.world.service(WorldContent).serverConfig;
  }
}
