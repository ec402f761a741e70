import type { LocalText } from '../../../components/text.ts';

export const TEXTS = {
  offer: { en: 'Take the quest "%s"?', es: '¿Aceptas la misión «%s»?' },
  accept: { en: 'Accept', es: 'Aceptar' },
  decline: { en: 'Not now', es: 'Ahora no' },
  waiting: { en: 'Waiting for the others to answer…', es: 'Esperando a que respondan los demás…' },
  started: { en: 'Quest started: %s', es: 'Misión iniciada: %s' },
  done: { en: '%s: go back to %s for your reward.', es: '%s: vuelve con %s a por tu recompensa.' },
  failed: { en: 'Quest failed: %s', es: 'Misión fallida: %s' },
  rewarded: { en: 'Quest complete: %s', es: 'Misión completada: %s' },
  noReward: { en: 'The reward is not ready. Come back later.', es: 'La recompensa no está lista. Vuelve más tarde.' },
  noRoom: { en: 'Make room in your bag for the reward.', es: 'Haz sitio en la mochila para la recompensa.' },
} satisfies Record<string, LocalText>;
