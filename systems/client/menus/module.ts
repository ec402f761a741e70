import { ActionText, InfoText, Toast } from '../../../components/menus.ts';
import { defineModule, defineService, provide } from '../../../ecs/index.ts';
import { menuExports } from './exports.ts';
import { InteractionMenu, Interactions } from './interaction.ts';
import { MenuModals, Modals } from './modal.ts';
import { NoticeBoard, Notices } from './notices.ts';

/** The key that opens the interaction menu, which players can rebind. */
export const MenuKey = defineService<{ onPress(listener: () => void): void }>('MenuKey');

export const menusModule = defineModule({
  name: 'menus',
  components: [ActionText, InfoText, Toast],
  services: [
    provide(MenuModals, (world) => new Modals(world)),
    provide(Interactions, (world) => new InteractionMenu(world)),
    provide(NoticeBoard, (world) => new Notices(world)),
  ],
  exports: menuExports,
  onReady: (world) => world.service(MenuKey).onPress(() => world.service(Interactions).pressKey()),
});
