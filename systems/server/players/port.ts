import { type Dispose, defineService } from '../../../ecs/index.ts';
import type { Point3 } from '../../shared/geometry.ts';

/** What the server knows of connected players, by server id. */
export interface PlayersPort {
  online(): number[];
  onJoin(listener: (serverId: number) => void): Dispose;
  onDrop(listener: (serverId: number) => void): Dispose;
  nameOf(serverId: number): string;
  /** `undefined` until the player has a ped. */
  coordsOf(serverId: number): readonly number[] | undefined;
  headingOf(serverId: number): number;
  bucketOf(serverId: number): number;
  isDead(serverId: number): boolean;
  /** Asks the player's client to move them. */
  teleport(serverId: number, to: Point3, bucket: number): void;
  hasAce(serverId: number, ace: string): boolean;
}

export const GamePlayers = defineService<PlayersPort>('GamePlayers');
