import { defineUiModule } from '../modules/definitions.ts';
import { ThrowPrompt } from './prompt.tsx';
import './catching.css';

export const catchingUi = defineUiModule({
  name: 'catching',
  huds: [{ name: 'throw', panel: ThrowPrompt, hudPosition: 'bottom-center', hudPriority: 25, hudGroup: 'notices' }],
  locales: { es: { catching: { throwAt: 'Lanzar una Ball a' } } },
});
