import type { ServerConfig, SharedConfig, SpawnEntry, Zone } from '../../loader/definitions.ts';
import type { Point3 } from '../../systems/shared/geometry.ts';

/** The world that the baseline starts in, as plain values. */
export interface Setup {
  config: ServerConfig & SharedConfig;
  spawns: SpawnEntry[];
  zones: Zone[];
  biomes: { biome: string; size: number; painted: ArrayBufferLike }[];
  npcs: (Point3 & { role: string })[];
  wild: Point3[];
}
