import type { GameCalls } from '../../../components/game-pages.ts';
import { CloseShop, Shopping, Trade } from '../../../components/items.ts';
import type { NuiEventMap } from '../../../components/page.ts';
import type { World } from '../../../ecs/index.ts';
import { Server } from '../network/server.ts';
import { NuiClient } from '../page/nui-client.ts';
import { PageClosed, Pages } from '../pages/layers.ts';
import { PATIENCE } from '../view-pages.ts';

const PAGE = 'tallgrass:shop';

/** Keeps the shop page open for as long as the player has `Shopping`, and the other way round. */
export function followShop(world: World): void {
  const pages = world.service(Pages);
  const server = world.service(Server);
  let isClosing = false;
  function follow(): void {
    if (!world.single(Shopping)) pages.hidePage(PAGE);
    else if (!isClosing && !pages.isPageOpen(PAGE)) pages.showPage(PAGE);
  }
  // A tick later, since a fresh snapshot removes the component and puts it back.
  world.watch(Shopping, () => world.after(0, follow));
  world.on(PageClosed, async ({ id }) => {
    if (id !== PAGE || !world.single(Shopping)) return;
    isClosing = true;
    await server.request(CloseShop, null, PATIENCE).catch(() => undefined);
    isClosing = false;
    // The talk may have opened the next shop already, or the server may not have heard.
    follow();
  });
  new NuiClient<NuiEventMap, GameCalls>(world).on('tallgrass:trade', (order) =>
    server.request(Trade, order, PATIENCE).catch(() => undefined),
  );
}
