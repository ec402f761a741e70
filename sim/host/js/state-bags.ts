import { toJson } from '../wire/json.ts';
import type { Codec } from './codec.ts';

/** A state bag as JS sees it: each read decodes a new copy, by way of JSON. */
export function createStateBag(codec: Codec, bag: string): Record<string, unknown> {
  const { side } = codec.owner;
  const set = (key: string, value: unknown, isReplicated: boolean): void =>
    codec.guard(() => side.bags.set(bag, key, codec.encode(value), Boolean(isReplicated)));
  return new Proxy(codec.realm.object(), {
    get: (_target, key): unknown =>
      key === 'set' ? set : codec.realm.JSON.parse(toJson(side.bags.get(bag, String(key)))),
    set(_target, key, value): boolean {
      set(String(key), value, side.kind === 'server');
      return true;
    },
  });
}
