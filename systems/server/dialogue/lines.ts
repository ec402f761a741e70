import type { Dialogue } from '../../../components/dialogue.ts';
import { Player } from '../../../components/player.ts';
import { type LocalText, localise } from '../../../components/text.ts';
import type { Entity, ValuesOf, World } from '../../../ecs/index.ts';
import { WorldContent } from '../content/content.ts';

type Shown = ValuesOf<typeof Dialogue>;

/** What can be put to a player. The speaker is the NPC, unless given. */
export type Line = Pick<Shown, 'type' | 'text'> &
  Partial<Omit<Shown, 'step'>> & {
    /** Goes on by itself after this long, as if the player had answered 1. */
    ms?: number;
  };

/** The number of an option from 1, the text typed, or `null` for cancelling. */
export type Reply = number | string | null;

/** Control characters, line separators, and the marks that reverse the text after them. */
const UNPRINTABLE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** What a client sent, as a reply to this line; `undefined` if it cannot be one. */
export function toReply({ type, options, maxLength }: Shown, value: Reply): Reply | undefined {
  if (value === null) return null;
  if (type === 'ask') return typeof value === 'number' && options[value - 1] !== undefined ? value : undefined;
  if (type !== 'input') return 1;
  const text = typeof value === 'string' ? value.replace(UNPRINTABLE, '') : undefined;
  return text !== undefined && text.length <= maxLength ? text : undefined;
}

export function inLanguageOf(world: World, player: Entity, text: LocalText): string {
  const { locale } = world.service(WorldContent).config;
  return localise(text, world.get(player, Player)?.locale || locale, locale);
}
