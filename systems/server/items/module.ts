import * as v from 'valibot';
import { type BagView, type Goods, InventoryChanged, ReadBag, Shopping } from '../../../components/items.ts';
import {
  defineExport,
  defineModule,
  type Entity,
  type Export,
  handleRequest,
  provide,
  type World,
} from '../../../ecs/index.ts';
import { param } from '../../../loader/uri/vocabulary.ts';
import { serverId } from '../../shared/plain-values.ts';
import { notifyPlayer } from '../dialogue/notices.ts';
import { Players } from '../players/roster.ts';
import { Providers } from '../providers/registry.ts';
import { type Action, defineAction } from '../trees/action.ts';
import { describeItem, itemConstructor, shopConstructor } from './catalogue.ts';
import { BAG_STACKS, contentsOf, countStacks } from './holders.ts';
import { Inventory, Ledger } from './inventory.ts';
import { openShop, shopRequests, showShop, viewOf } from './shops.ts';

const TEXTS = {
  give: { en: 'Received %d × %s', es: 'Recibes %d × %s' },
  take: { en: 'Handed over %d × %s', es: 'Entregas %d × %s' },
};

function transferring(name: string, side: 'give' | 'take', help: string): Action {
  return defineAction({
    name,
    help,
    only: 'interaction',
    parameters: { item: param.word({ refersTo: 'ITEM' }), quantity: param.number({ default: 1 }) },
    results: ['done', 'could not'],
    run(world, { item, quantity }, { player }) {
      const goods: Goods = { type: 'item', name: item, quantity };
      if (quantity === 0 || world.service(Inventory).transfer({ player, [side]: [goods] }) !== 'done') return 2;
      notifyPlayer(world, player, 'Info', TEXTS[side], quantity, describeItem(world, item).label);
      return 1;
    },
  });
}

const hasItem = defineAction({
  name: 'hasItem',
  help: "Whether the player's bag holds at least that many.",
  only: 'interaction',
  parameters: { item: param.word({ refersTo: 'ITEM' }), quantity: param.number({ default: 1 }) },
  results: ['has', 'has not'],
  run: (world, { item, quantity }, { player }) => (world.service(Inventory).count(player, item) >= quantity ? 1 : 2),
});

function readBag(world: World, player: Entity): BagView {
  const rows = contentsOf(world, player);
  return {
    money: world.service(Inventory).balance(player),
    items: rows.map(([name, held]) => viewOf(world, name, held)),
    stacks: world.service(Providers).isReplaced('bag')
      ? undefined
      : { used: countStacks(world, rows), capacity: BAG_STACKS },
  };
}

const quantity = v.pipe(v.number(), v.safeInteger(), v.minValue(1));

function transferFor(world: World, id: number, side: 'give' | 'take', goods: Goods): boolean {
  const player = world.service(Players).admit(id);
  return player !== undefined && world.service(Inventory).transfer({ player, [side]: [goods] }) === 'done';
}

const itemExports: Export[] = [
  ...(['give', 'take'] as const).flatMap((side) => [
    defineExport({
      name: `${side}Item`,
      parameters: { serverId, item: v.string(), quantity },
      run: (world, args) =>
        transferFor(world, args.serverId, side, { type: 'item', name: args.item, quantity: args.quantity }),
    }),
    defineExport({
      name: `${side}Money`,
      parameters: { serverId, amount: quantity },
      run: (world, args) => transferFor(world, args.serverId, side, { type: 'money', quantity: args.amount }),
    }),
  ]),
  defineExport({
    name: 'getInventory',
    parameters: { serverId },
    run(world, args) {
      const player = world.service(Players).admit(args.serverId);
      return (
        player && {
          money: world.service(Inventory).balance(player),
          items: Object.fromEntries(contentsOf(world, player)),
        }
      );
    },
  }),
];

/** The bag, the wallet and shops. */
export const itemsModule = defineModule({
  name: 'items',
  components: [Shopping],
  services: [provide(Inventory, (world) => new Ledger(world))],
  constructors: [itemConstructor, shopConstructor],
  actions: [
    transferring('give', 'give', "Puts items in the player's bag."),
    transferring('remove', 'take', "Takes items from the player's bag."),
    hasItem,
    openShop,
  ],
  requests: [
    handleRequest(ReadBag, { allow: 'everyone', throttle: { limit: 4, windowMs: 1000 }, run: readBag }),
    ...shopRequests,
  ],
  exports: itemExports,
  onModuleInit(world) {
    world.on(InventoryChanged, ({ player }) => {
      const shop = world.get(player, Shopping)?.shop;
      if (shop !== undefined) showShop(world, player, shop);
    });
  },
});
