import * as v from 'valibot';
import { described, list, number, object, text, whole } from './common.ts';

// Each is the same as a .uri definition, whose defaults apply where it is used.

const words = v.union(
  [v.string(), v.record(v.string(), v.string())],
  'a text, or texts by language such as { "en": "…" }',
);
const label = v.optional(described(words, 'What players read, if not its name.'));
const price = whole({ min: 0 });

export const itemSchema = object({
  name: described(text, 'The name by which other content refers to it.'),
  label,
  description: v.optional(described(words, 'A line about it.')),
  icon: v.optional(described(text, 'A Font Awesome icon name.')),
  buyPrice: v.optional(described(price, 'What shops ask for it. 0 is not for sale.')),
  sellPrice: v.optional(described(price, 'What shops pay for it. 0 is not bought.')),
  stackAmount: v.optional(described(whole({ min: 1 }), 'How many fit in one place of the bag.')),
  catchRate: v.optional(described(number({ min: 0 }), 'Makes it a ball, and multiplies the chance of a catch.')),
});

export const shopSchema = object({
  name: described(text, 'The name that "openShop" uses.'),
  label,
  items: described(list(text, 0, 'a list of item names'), 'The items that it buys and sells.'),
});
