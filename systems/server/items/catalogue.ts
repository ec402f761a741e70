import type { LocalText } from '../../../components/text.ts';
import type { World } from '../../../ecs/index.ts';
import { param } from '../../../loader/uri/vocabulary.ts';
import { attribute, defineConstructor } from '../trees/action.ts';
import { Definitions } from '../trees/library.ts';

export interface Item {
  name: string;
  label: LocalText;
  description: LocalText;
  icon: string;
  buyPrice: number;
  sellPrice: number;
  stackAmount: number;
  catchRate: number;
}

export interface Shop {
  name: string;
  label?: LocalText;
  items: string[];
}

const price = param.integer({ min: 0, max: 1e9 });

export const itemConstructor = defineConstructor({
  name: 'ITEM',
  help: 'Something that a bag can hold. The same as an entry of items.json.',
  collection: 'items',
  id: 'name',
  attributes: {
    name: { ...attribute('The name by which other content refers to it.'), required: true },
    label: attribute('What players read, if not its name.', param.localText()),
    description: attribute('A line about it.', param.localText()),
    icon: attribute('A Font Awesome icon name.'),
    buyPrice: attribute('What shops ask for it. Default: 0, not for sale.', price),
    sellPrice: attribute('What shops pay for it. Default: 0, not bought.', price),
    stackAmount: attribute('How many fit in one place of the bag. Default: 99.', param.integer({ min: 1, max: 1e9 })),
    catchRate: attribute('Makes it a ball, and multiplies the chance of a catch.', param.number({ min: 0 })),
  },
});

export const shopConstructor = defineConstructor({
  name: 'SHOP',
  help: 'What "openShop" opens. The same as an entry of shops.json.',
  collection: 'shops',
  id: 'name',
  attributes: {
    name: { ...attribute('The name that "openShop" uses.'), required: true },
    label: attribute('What players read, if not its name.', param.localText()),
    items: {
      ...attribute('The items that it buys and sells.', param.word({ repeats: true, refersTo: 'ITEM' })),
      required: true,
    },
  },
});

/** An item's definition with its defaults. One that content does not define, or no longer does, has its name alone. */
export function describeItem(world: World, name: string): Item {
  const defaults = {
    name,
    label: name,
    description: '',
    icon: 'cube',
    buyPrice: 0,
    sellPrice: 0,
    stackAmount: 99,
    catchRate: 0,
  };
  return { ...defaults, ...world.service(Definitions).find<Partial<Item>>('ITEM', name)?.attributes };
}

export function listItems(world: World): Item[] {
  return world
    .service(Definitions)
    .list('ITEM')
    .map(({ id }) => describeItem(world, id));
}
