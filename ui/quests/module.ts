import { defineUiModule } from '../modules/definitions.ts';
import { Journal } from './journal.tsx';
import { TrackerCard } from './tracker.tsx';
import './quests.css';

export const questsUi = defineUiModule({
  name: 'quests',
  pages: [{ id: 'tallgrass:journal', component: Journal }],
  huds: [{ name: 'tracker', panel: TrackerCard, hudPosition: 'center-right', hudPriority: 12, hudGroup: 'quests' }],
  locales: {
    en: {
      quest: {
        active: 'In progress',
        done: 'Reward waiting',
        failed: 'Failed',
        rewarded: 'Completed',
        giver: 'Given by',
        waypoint: 'Set a waypoint',
      },
    },
    es: {
      quest: {
        journal: 'Diario',
        active: 'En curso',
        done: 'Recompensa pendiente',
        failed: 'Fallida',
        rewarded: 'Completada',
        return: 'Vuelve con %s',
        timeLeft: 'Quedan %s',
        more: '%d más en el diario',
        rewards: 'Recompensas',
        duration: 'Duración',
        giver: 'Encargo de',
        category: 'Categoría',
        theme: 'Tema',
        profile: 'Perfil',
        author: 'Autoría',
        waypoint: 'Marcar en el mapa',
        abandon: 'Abandonar',
      },
    },
  },
});
