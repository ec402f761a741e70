import { defineUiModule } from '../modules/definitions.ts';
import './game.css';

/** What the bag, the shop, the party and the journal share. The English texts are the fallbacks in the components. */
export const gameUi = defineUiModule({
  name: 'game',
  locales: {
    en: {
      game: {
        detailsHint: '{keybind}Enter{/keybind} choose {keybind}Backspace{/keybind} back {keybind}Esc{/keybind} close',
        readHint: '{keybind}↑ ↓{/keybind} move {keybind}Esc{/keybind} close',
      },
    },
    es: {
      game: {
        detailsHint: '{keybind}Enter{/keybind} elegir {keybind}Retroceso{/keybind} atrás {keybind}Esc{/keybind} cerrar',
        readHint: '{keybind}↑ ↓{/keybind} mover {keybind}Esc{/keybind} cerrar',
        loading: 'Cargando…',
        failed: 'El servidor no ha respondido.',
        retry: 'Reintentar',
      },
    },
  },
});
