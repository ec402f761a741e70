import { Notice } from '../../../components/notice.ts';
import type { LocalText } from '../../../components/text.ts';
import { luaFormat } from '../../../components/translation.ts';
import type { Entity, World } from '../../../ecs/index.ts';
import { Clients } from '../network/clients.ts';
import { inLanguageOf } from './lines.ts';

type Filler = LocalText | number;

/** A text in the player's language, with its `%s` and `%d` filled. */
export function phraseFor(world: World, player: Entity, text: LocalText, ...fillers: Filler[]): string {
  const words = fillers.map((filler) => (typeof filler === 'number' ? filler : inLanguageOf(world, player, filler)));
  const template = inLanguageOf(world, player, text);
  return words.length > 0 ? luaFormat(template, ...words) : template;
}

export function notifyPlayer(
  world: World,
  player: Entity,
  type: NonNullable<typeof Notice.payload>['type'],
  text: LocalText,
  ...fillers: Filler[]
): void {
  world.service(Clients).send(player, Notice, { type, message: phraseFor(world, player, text, ...fillers) });
}
