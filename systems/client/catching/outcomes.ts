import type { ThrowOutcome } from '../../../components/catching.ts';
import type { LocalText } from '../../../components/text.ts';
import type { Menus } from '../menus/menus.ts';

/** `%s` is the Pokémon. */
export const OUTCOMES: Record<ThrowOutcome, [keyof Menus['Notification'], LocalText]> = {
  caught: ['Success', { en: 'You caught %s!', es: '¡Has capturado a %s!' }],
  stored: [
    'Success',
    {
      en: 'You caught %s! Your party is full, so it goes to the box.',
      es: '¡Has capturado a %s! Tu equipo está completo, así que va a la caja.',
    },
  ],
  escaped: ['Info', { en: '%s broke free!', es: '¡%s se ha soltado!' }],
  fled: ['Warn', { en: '%s broke free and fled.', es: '%s se ha soltado y ha huido.' }],
  noBall: ['Error', { en: 'You have no ball to throw.', es: 'No tienes ninguna Ball que lanzar.' }],
  noRoom: ['Error', { en: 'You have no room for another Pokémon.', es: 'No tienes sitio para otro Pokémon.' }],
  unavailable: ['Warn', { en: '%s cannot be caught right now.', es: 'Ahora no puedes capturar a %s.' }],
};
