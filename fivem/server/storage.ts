import { type Provider, provide } from '../../ecs/index.ts';
import { GameIdentifiers, GameKvp, type KvpPort } from '../../systems/server/storage/port.ts';

const NO_HANDLE = -1;

const kvpPort: KvpPort = {
  get: (key) => GetResourceKvpString(key) ?? undefined,
  put: (key, text) => (text === null ? DeleteResourceKvpNoSync(key) : SetResourceKvpNoSync(key, text)),
  flush: () => FlushResourceKvp(),
  keys(prefix) {
    const handle = StartFindKvp(prefix);
    if (handle === NO_HANDLE) {
      throw new Error("The server's KVP find handles are all taken. Mend the resource that does not call EndFindKvp.");
    }
    try {
      const keys: string[] = [];
      for (let key = FindKvp(handle); key; key = FindKvp(handle)) keys.push(key);
      return keys;
    } finally {
      EndFindKvp(handle);
    }
  },
};

export const storagePorts: Provider[] = [
  provide(GameKvp, () => kvpPort),
  provide(GameIdentifiers, () => ({
    // The native matches by prefix: without the colon, `license` would find `license2`.
    find: (serverId, type) => GetPlayerIdentifierByType(String(serverId), `${type}:`) || undefined,
  })),
];
