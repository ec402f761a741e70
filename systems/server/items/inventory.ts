import { type Goods, InventoryChanged } from '../../../components/items.ts';
import { Player } from '../../../components/player.ts';
import { defineService, type Entity, type World } from '../../../ecs/index.ts';
import { Definitions } from '../trees/library.ts';
import { holderOf } from './holders.ts';

export interface Transfer {
  player: Entity;
  take?: readonly Goods[];
  give?: readonly Goods[];
}

/** `invalid`: a quantity that is not a whole number from 0 up, an item that content lacks, or no such player. */
export type TransferOutcome = 'done' | 'lacking' | 'full' | 'invalid';

/** Players' bags and wallets, whoever keeps them. */
export class Ledger {
  constructor(private readonly world: World) {}

  count(player: Entity, item: string): number {
    return this.held(player, { type: 'item', name: item, quantity: 0 });
  }

  balance(player: Entity): number {
    return this.held(player, { type: 'money', quantity: 0 });
  }

  has(player: Entity, goods: Goods): boolean {
    return this.held(player, goods) >= goods.quantity;
  }

  /** Makes all the transfers or none. Everything is taken before anything is given, which makes room. */
  transfer(...transfers: Transfer[]): TransferOutcome {
    const { world } = this;
    const steps = (['take', 'give'] as const).flatMap((side) =>
      transfers.flatMap(({ player, [side]: list = [] }) =>
        list.map((goods) => ({ player, goods, by: side === 'take' ? -goods.quantity : goods.quantity })),
      ),
    );
    if (!steps.every(({ player, goods, by }) => this.isSound(player, goods, by > 0))) return 'invalid';
    const made: typeof steps = [];
    for (const step of steps.filter(({ by }) => by !== 0)) {
      const { player, goods, by } = step;
      // Asked first, since not every provider's `remove` refuses what is not there.
      if ((by > 0 || this.has(player, goods)) && holderOf(world, goods).change(player, goods, by)) made.unshift(step);
      else {
        for (const earlier of made) this.undo(earlier.player, earlier.goods, earlier.by);
        return by > 0 ? 'full' : 'lacking';
      }
    }
    for (const player of new Set(made.map((step) => step.player))) world.emit(InventoryChanged, { player });
    return 'done';
  }

  private held(player: Entity, goods: Goods): number {
    return this.world.has(player, Player) ? holderOf(this.world, goods).count(player, goods) : 0;
  }

  private isSound(player: Entity, goods: Goods, isGiven: boolean): boolean {
    const isKnown =
      goods.type === 'money' || !isGiven || this.world.service(Definitions).find('ITEM', goods.name) !== undefined;
    return isKnown && Number.isSafeInteger(goods.quantity) && goods.quantity >= 0 && this.world.has(player, Player);
  }

  private undo(player: Entity, goods: Goods, by: number): void {
    if (holderOf(this.world, goods).change(player, goods, -by, true)) return;
    const { name, serverId } = this.world.get(player, Player) ?? {};
    const what = `${-by} ${goods.type === 'item' ? goods.name : 'money'}`;
    this.world.log.error(
      `A provider refused to undo half of a transfer. Correct ${name} (server id ${serverId}) by ${what}.`,
    );
  }
}

export const Inventory = defineService<Ledger>('Inventory');
