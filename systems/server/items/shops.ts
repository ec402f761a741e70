import {
  CloseShop,
  type Goods,
  type ItemView,
  type Order,
  Shopping,
  Trade,
  type TradeOutcome,
} from '../../../components/items.ts';
import { type Entity, handleRequest, type RequestHandler, type World } from '../../../ecs/index.ts';
import { param } from '../../../loader/uri/vocabulary.ts';
import { Conversations } from '../dialogue/conversations.ts';
import { defineAction } from '../trees/action.ts';
import { Definitions } from '../trees/library.ts';
import { describeItem, type Shop } from './catalogue.ts';
import { Inventory } from './inventory.ts';

export function viewOf(world: World, name: string, held: number): ItemView {
  const { label, description, icon } = describeItem(world, name);
  return { name, label, description, icon, held };
}

const findShop = (world: World, name: string | undefined): Shop | undefined =>
  world.service(Definitions).find<Shop>('SHOP', name ?? '')?.attributes;

/** Shows the player the shop as it is now, or closes it if content no longer has it. */
export function showShop(world: World, player: Entity, name: string): void {
  const inventory = world.service(Inventory);
  const shop = findShop(world, name);
  if (!shop) {
    world.remove(player, Shopping);
    return;
  }
  const items = [...new Set(shop.items)].flatMap((item) => {
    const { buyPrice, sellPrice } = describeItem(world, item);
    return buyPrice || sellPrice
      ? [{ ...viewOf(world, item, inventory.count(player, item)), buyPrice, sellPrice }]
      : [];
  });
  world.set(player, Shopping, { shop: name, label: shop.label ?? name, money: inventory.balance(player), items });
}

function trade(world: World, player: Entity, { direction, item, quantity }: Order): TradeOutcome {
  world.service(Conversations).endIfGone(player);
  const shown = world.get(player, Shopping)?.items.find(({ name }) => name === item);
  // At the price that the player was shown.
  const price = direction === 'buy' ? shown?.buyPrice : shown?.sellPrice;
  if (!price) return 'notTraded';
  const wares: Goods[] = [{ type: 'item', name: item, quantity }];
  const money: Goods[] = [{ type: 'money', quantity: price * quantity }];
  const [take, give] = direction === 'buy' ? [money, wares] : [wares, money];
  const outcome = world.service(Inventory).transfer({ player, take, give });
  return outcome === 'invalid' ? 'notTraded' : outcome;
}

export const openShop = defineAction({
  name: 'openShop',
  help: 'Opens a shop, and waits until the player closes it.',
  only: 'interaction',
  parameters: { shop: param.word({ refersTo: 'SHOP' }) },
  results: ['it has been closed', 'there is no such shop'],
  run(world, { shop }, { player }) {
    if (!findShop(world, shop)) return 2;
    return {
      suspend(resume) {
        showShop(world, player, shop);
        const stop = world.watch(
          Shopping,
          (entity, change) => entity === player && change === 'removed' && world.after(0, resume),
        );
        return () => {
          stop();
          world.remove(player, Shopping);
        };
      },
    };
  },
});

export const shopRequests: RequestHandler[] = [
  handleRequest(Trade, { allow: 'everyone', requires: { has: [Shopping] }, run: trade }),
  handleRequest(CloseShop, { allow: 'everyone', run: (world, player) => world.remove(player, Shopping) }),
];
