import type { Goods } from '../../../components/items.ts';
import type { Entity, World } from '../../../ecs/index.ts';
import { Players } from '../players/roster.ts';
import { Providers } from '../providers/registry.ts';
import { defineRecord, Storage } from '../storage/records.ts';
import { describeItem, listItems } from './catalogue.ts';

export const BAG_STACKS = 40;
const MAX_MONEY = 1e12;

const isAmount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;

const BagRecord = defineRecord<[item: string, count: number][]>({
  name: 'bag',
  initial: () => [],
  isValid: (data) => Array.isArray(data) && data.every((row) => typeof row?.[0] === 'string' && isAmount(row[1])),
});

const WalletRecord = defineRecord<number>({ name: 'wallet', initial: () => 0, isValid: isAmount });

/** Where one kind of goods is kept: in a saved record, or by a provider. */
export interface Holder {
  count(player: Entity, goods: Goods): number;
  /** All or nothing. `isUndo` puts back what was just taken, which must never be refused for want of room. */
  change(player: Entity, goods: Goods, by: number, isUndo?: boolean): boolean;
}

const nameOf = (goods: Goods): string => (goods.type === 'item' ? goods.name : '');

export function countStacks(world: World, rows: readonly (readonly [string, number])[]): number {
  return rows.reduce((stacks, [name, count]) => stacks + Math.ceil(count / describeItem(world, name).stackAmount), 0);
}

/** Everything in the bag. Of a provider's, only the items that content defines can be asked about. */
export function contentsOf(world: World, player: Entity): readonly (readonly [item: string, count: number])[] {
  if (!world.service(Providers).isReplaced('bag')) return world.service(Storage).read(BagRecord, player);
  const bag = provided(world, 'bag');
  return listItems(world)
    .map(({ name }) => [name, bag.count(player, { type: 'item', name, quantity: 0 })] as const)
    .filter(([, count]) => count > 0);
}

function savedBag(world: World): Holder {
  const storage = world.service(Storage);
  const count: Holder['count'] = (player, goods) =>
    storage.read(BagRecord, player).find(([name]) => name === nameOf(goods))?.[1] ?? 0;
  return {
    count,
    change(player, goods, by, isUndo) {
      const total = count(player, goods) + by;
      const rows = [...new Map(storage.read(BagRecord, player)).set(nameOf(goods), total)].filter(
        ([, held]) => held > 0,
      );
      if (!isAmount(total) || (by > 0 && !isUndo && countStacks(world, rows) > BAG_STACKS)) return false;
      storage.write(BagRecord, player, rows);
      return true;
    },
  };
}

function savedWallet(world: World): Holder {
  const storage = world.service(Storage);
  return {
    count: (player) => storage.read(WalletRecord, player),
    change(player, _goods, by) {
      const total = storage.read(WalletRecord, player) + by;
      if (total < 0 || total > MAX_MONEY) return false;
      storage.write(WalletRecord, player, total);
      return true;
    },
  };
}

function provided(world: World, kind: 'bag' | 'wallet'): Holder {
  function ask(player: Entity, goods: Goods, verb: string, ...quantity: number[]): unknown {
    const args = [
      world.service(Players).serverIdOf(player),
      ...(goods.type === 'item' ? [goods.name] : []),
      ...quantity,
    ];
    return world
      .service(Providers)
      .ask(kind, (api) => (api as unknown as Record<string, (...values: unknown[]) => unknown>)[verb](...args));
  }
  return {
    count: (player, goods) =>
      Math.max(0, Math.floor(Number(ask(player, goods, kind === 'bag' ? 'count' : 'balance')))) || 0,
    change(player, goods, by) {
      const answer = ask(player, goods, by > 0 ? 'add' : 'remove', Math.abs(by));
      // A Lua function that returns several values, such as `ok, reason`, gives a list.
      return Boolean(Array.isArray(answer) ? answer[0] : answer);
    },
  };
}

export function holderOf(world: World, goods: Goods): Holder {
  const kind = goods.type === 'item' ? 'bag' : 'wallet';
  if (world.service(Providers).isReplaced(kind)) return provided(world, kind);
  return kind === 'bag' ? savedBag(world) : savedWallet(world);
}
