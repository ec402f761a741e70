import { type Provider, provide } from '../../ecs/index.ts';
import { MenuKey } from '../../systems/client/menus/module.ts';

/** Players' own bindings are saved under this name, so it can never change. */
const MENU_COMMAND = 'tallgrassMenu';

export const menuPorts: Provider[] = [
  provide(MenuKey, () => ({
    onPress(listener) {
      RegisterCommand(MENU_COMMAND, () => IsPauseMenuActive() || listener(), false);
      RegisterKeyMapping(MENU_COMMAND, 'Interaction menu', 'keyboard', 'F1');
    },
  })),
];
