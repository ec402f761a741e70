import { LANGUAGE_COMMAND, ReportLocale, toLocale } from '../../../components/dialogue.ts';
import { Player } from '../../../components/player.ts';
import type { World } from '../../../ecs/index.ts';
import { Server } from '../network/server.ts';
import { GameLanguage } from './port.ts';

const AUTOMATIC = 'auto';

/** Tells the server the player's language, unless it knows. */
export function reportLanguage(world: World): string | undefined {
  const locale = world.service(GameLanguage).preferences().map(toLocale).find(Boolean);
  if (locale && locale !== world.single(Player)?.locale) world.service(Server).send(ReportLocale, locale);
  return locale;
}

export function followLanguage(world: World): void {
  const port = world.service(GameLanguage);
  world.watch(Player, (player, change) => {
    if (change !== 'removed' && !world.get(player, Player)?.locale) reportLanguage(world);
  });
  port.onCommand((word = '') => {
    const locale = toLocale(word);
    if (locale || word.toLowerCase() === AUTOMATIC) {
      port.choose(locale);
      world.log.info(`Your language is now ${reportLanguage(world) ?? "the server's"}.`);
    } else
      world.log.warn(`Usage: ${LANGUAGE_COMMAND} LANGUAGE, such as es or es_ES, or "${AUTOMATIC}" for the game's.`);
  });
}
