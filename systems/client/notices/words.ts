import { Player } from '../../../components/player.ts';
import { Settings } from '../../../components/settings.ts';
import { type LocalText, localise } from '../../../components/text.ts';
import { luaFormat } from '../../../components/translation.ts';
import type { World } from '../../../ecs/index.ts';

/** A text in the player's language, with its `%s` filled. */
export function phrase(world: World, text: LocalText, ...fillers: LocalText[]): string {
  const say = (words: LocalText): string =>
    localise(words, world.single(Player)?.locale ?? '', world.single(Settings)?.locale ?? 'en');
  return fillers.length > 0 ? luaFormat(say(text), ...fillers.map(say)) : say(text);
}

export const NO_ANSWER: LocalText = {
  en: 'That did not go through. Try again in a moment.',
  es: 'No se ha podido. Inténtalo de nuevo en un momento.',
};
