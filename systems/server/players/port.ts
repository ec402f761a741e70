import { type Dispose, defineService } from '../../../ecs/index.ts';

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
  hasAce(serverId: number, ace: string): boolean;
}

export const GamePlayers = defineService<PlayersPort>('GamePlayers');
