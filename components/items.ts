import * as v from 'valibot';
import { defineComponent, defineEvent, defineRequest, type Entity, field, type Request } from '../ecs/index.ts';
import type { LocalText } from './text.ts';

export const MAX_TRADE_QUANTITY = 999;

/** An amount of an item, or of money. */
export type Goods = { type: 'item'; name: string; quantity: number } | { type: 'money'; quantity: number };

export interface ItemView {
  name: string;
  label: LocalText;
  description: LocalText;
  /** A Font Awesome name. */
  icon: string;
  held: number;
}

export interface BagView {
  money: number;
  items: ItemView[];
  /** Absent when another resource keeps the bag. */
  stacks?: { used: number; capacity: number };
}

/** Pages ask for what they show when they open, so that a closed one costs no traffic. */
export const ReadBag: Request<null, null, BagView> = defineRequest('bag:read', v.null());

/** On a player who has a shop open. A price of 0 means that the item is not bought, or not sold. */
export const Shopping = defineComponent('Shopping', {
  fields: {
    shop: field.string(),
    label: field.data<LocalText>(''),
    money: field.f64(),
    items: field.data<readonly (ItemView & { buyPrice: number; sellPrice: number })[]>([]),
  },
  replicate: 'owner',
  mirror: true,
});

const order = v.object({
  direction: v.picklist(['buy', 'sell']),
  item: v.string(),
  quantity: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(MAX_TRADE_QUANTITY)),
});

export type Order = v.InferOutput<typeof order>;

/** `lacking`: not enough money or items. `full`: no room for what is due. */
export type TradeOutcome = 'done' | 'lacking' | 'full' | 'notTraded';

export const Trade: Request<Order, Order, TradeOutcome> = defineRequest('shop:trade', order);
export const CloseShop = defineRequest('shop:close', v.null());

/** Tallgrass has changed a player's bag or wallet. */
export const InventoryChanged = defineEvent<{ player: Entity }>('inventoryChanged');
