import { defineUiModule } from '../modules/definitions.ts';
import { Confirm } from './confirm.tsx';
import { Input } from './input.tsx';
import { Interaction, ListMenu } from './lists.tsx';
import { Action, InfoOverlay, Notifications } from './notices.tsx';
import './menus.css';

const key = (name: string): string => `{keybind}${name}{/keybind}`;
const [ARROWS, SIDES, ENTER, TAB, ESCAPE] = ['↑ ↓', '← →', 'Enter', 'Tab', 'Esc'].map(key);

export const menusUi = defineUiModule({
  name: 'menus',
  pages: [
    { id: 'input', component: Input },
    { id: 'list-menu', component: ListMenu },
    { id: 'interaction', component: Interaction },
    { id: 'confirm', component: Confirm },
  ],
  huds: [
    { name: 'action', panel: Action, hudPosition: 'bottom-center', hudPriority: 20, hudGroup: 'notices' },
    { name: 'notifications', panel: Notifications, hudPosition: 'top-center', hudPriority: 20, hudGroup: 'notices' },
    { name: 'info', panel: InfoOverlay, hudPosition: 'center-left', hudPriority: 15, hudGroup: 'notices' },
  ],
  locales: {
    en: {
      menu: {
        title: 'Menu',
        interaction: 'Actions',
        back: 'Back',
        empty: 'There is nothing here.',
        yes: 'Yes',
        no: 'No',
        cancel: 'Cancel',
        required: 'Fill this in.',
        invalid: 'Type a number, such as 1500 or 2.5.',
        min: 'At least %f.',
        max: 'At most %f.',
        listHint: `${ARROWS} move ${ENTER} choose ${ESCAPE} close`,
        formHint: `${TAB} next ${ENTER} send ${ESCAPE} close`,
        confirmHint: `${SIDES} move ${ENTER} choose ${ESCAPE} no`,
      },
    },
    es: {
      menu: {
        title: 'Menú',
        interaction: 'Acciones',
        back: 'Atrás',
        empty: 'Aquí no hay nada.',
        yes: 'Sí',
        no: 'No',
        cancel: 'Cancelar',
        required: 'Rellena este campo.',
        invalid: 'Escribe un número, como 1500 o 2,5.',
        min: 'Como mínimo %f.',
        max: 'Como máximo %f.',
        listHint: `${ARROWS} mover ${ENTER} elegir ${ESCAPE} cerrar`,
        formHint: `${TAB} siguiente ${ENTER} enviar ${ESCAPE} cerrar`,
        confirmHint: `${SIDES} mover ${ENTER} elegir ${ESCAPE} no`,
      },
    },
  },
});
