import type { World } from '../../../ecs/index.ts';
import type { Caller } from '../../shared/callers.ts';
import { type ConfirmApi, createConfirm, createInput, type InputApi } from './forms.ts';
import { type InteractionApi, Interactions } from './interaction.ts';
import { createListMenu, type ListMenuApi } from './list-menu.ts';
import { MenuModals } from './modal.ts';
import { type ActionApi, type InfoOverlayApi, NoticeBoard, type NotificationApi } from './notices.ts';

export interface Menus {
  Input: InputApi;
  ListMenu: ListMenuApi;
  Interaction: InteractionApi;
  Confirm: ConfirmApi;
  InfoOverlay: InfoOverlayApi;
  Action: ActionApi;
  Notification: NotificationApi;
}

/** The widgets. What a module shows or registers through them goes when it stops. */
export function menusOf(world: World, caller: Caller = world): Menus {
  const modals = world.service(MenuModals);
  return {
    Input: createInput(modals, caller),
    ListMenu: createListMenu(modals, caller),
    Interaction: world.service(Interactions).apiFor(caller),
    Confirm: createConfirm(modals, caller),
    ...world.service(NoticeBoard).apisFor(caller),
  };
}
