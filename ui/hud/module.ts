import { defineUiModule } from '../modules/definitions.ts';
import { NearbyCard } from './nearby.tsx';
import { SPANISH } from './spanish.ts';
import { Surroundings } from './surroundings.tsx';
import './hud.css';

/** The English texts are the fallbacks in the components. */
export const hudUi = defineUiModule({
  name: 'hud',
  huds: [
    { name: 'surroundings', panel: Surroundings, hudPriority: 11, hudGroup: 'world' },
    { name: 'nearby', panel: NearbyCard, hudPriority: 10, hudGroup: 'world' },
  ],
  locales: { es: SPANISH },
});
