import { Player } from '../../components/player.ts';
import { Settings } from '../../components/settings.ts';
import { type LocalText, localise } from '../../components/text.ts';
import { useSingle } from '../mirror/hooks.ts';

export const WORDS = {
  talkTo: { en: 'Talk to', es: 'Hablar con' },
  next: { en: 'Continue', es: 'Continuar' },
  choose: { en: 'Choose', es: 'Elegir' },
  send: { en: 'Send', es: 'Enviar' },
  cancel: { en: 'Cancel', es: 'Cancelar' },
} satisfies Record<string, LocalText>;

/** Puts texts into the player's language. */
export function useLocalise(): (text: LocalText) => string {
  const locale = useSingle(Player)?.locale ?? '';
  const serverLocale = useSingle(Settings)?.locale ?? '';
  return (text) => localise(text, locale, serverLocale);
}
