import { defineService } from '../../../ecs/index.ts';

/** The resource's key-value store. Keys and texts end at a NUL. */
export interface KvpPort {
  get(key: string): string | undefined;
  /** `null` deletes. Writes are readable at once, reach the disk in order, and are sure to be there after `flush`. */
  put(key: string, text: string | null): void;
  /** Blocks on the disk. */
  flush(): void;
  keys(prefix: string): string[];
}

export const GameKvp = defineService<KvpPort>('GameKvp');

export interface IdentifiersPort {
  /** The whole identifier, as `TYPE:VALUE`. */
  find(serverId: number, type: string): string | undefined;
}

export const GameIdentifiers = defineService<IdentifiersPort>('GameIdentifiers');
