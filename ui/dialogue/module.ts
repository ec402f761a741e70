import { defineUiModule } from '../modules/definitions.ts';
import { TalkPrompt } from './prompt.tsx';

export const dialogueUi = defineUiModule({
  name: 'dialogue',
  huds: [{ name: 'prompt', panel: TalkPrompt, hudPosition: 'bottom-center', hudPriority: 30, hudGroup: 'notices' }],
  locales: {
    en: { dialogue: { talkTo: 'Talk to', next: 'Continue', choose: 'Choose', send: 'Send', cancel: 'Cancel' } },
    es: { dialogue: { talkTo: 'Hablar con', next: 'Continuar', choose: 'Elegir', send: 'Enviar', cancel: 'Cancelar' } },
  },
});
