import type { GameViews } from '../../components/game-pages.ts';
import type { LocalText } from '../../components/text.ts';
import type { Request, World } from '../../ecs/index.ts';
import { menusOf } from './menus/menus.ts';
import { Server } from './network/server.ts';
import { NO_ANSWER, phrase } from './notices/words.ts';
import { NuiClient } from './page/nui-client.ts';
import { Pages } from './pages/layers.ts';
import { isOn } from './switches.ts';

/** Sooner than the page itself gives up. */
export const PATIENCE = { timeout: 5000 };

interface ViewPage<Id extends keyof GameViews> {
  id: Id;
  label: LocalText;
  icon: string;
  read: Request<null, null, GameViews[Id]>;
}

/** Lists a page in the F1 menu while the server runs the calling module, and fetches what it shows. */
export function offerPage<Id extends keyof GameViews>(world: World, { id, label, icon, read }: ViewPage<Id>): void {
  const name = (): string => phrase(world, label);
  const open = (): void => world.service(Pages).showPage<keyof GameViews>(id);
  menusOf(world).Interaction.RegisterMenu(id, name(), icon, open, () => isOn(world, world.moduleName), name);
  new NuiClient(world).on(id, () =>
    world
      .service(Server)
      .request(read, null, PATIENCE)
      .catch(() => undefined),
  );
}

/** Gives a page the view that a request answers with, or tells the player that none came. */
export async function renewPage<Id extends keyof GameViews>(
  world: World,
  id: Id,
  answer: Promise<GameViews[Id]>,
): Promise<GameViews[Id] | undefined> {
  const view = await answer.catch(() => undefined);
  if (view) new NuiClient(world).emit<string>(id, view);
  else menusOf(world).Notification.Error(phrase(world, NO_ANSWER));
  return view;
}
