// Compiled, never run. A line that is expected to fail and does not is an error too.
import { NuiClient, Pages } from '../../../api/client.ts';
import { type NuiEventMap, serverOwned, type World } from '../../../api/index.ts';
import { createFetchNui, NuiBrowser, observe, useObservable } from '../../../api/ui.ts';

declare module '../../../api/index.ts' {
  interface PageData {
    bank: { accountId: number };
    map: undefined;
  }
  interface OverlayData {
    fuel: number;
  }
}

interface ToPage extends NuiEventMap {
  hp: { data: number; response: string };
}

interface FromPage extends NuiEventMap {
  buy: { data: { item: string }; response: number };
}

export function showPages(world: World): void {
  const { showPage, hidePage, showOverlay } = world.service(Pages);
  showPage('bank', { accountId: 42 });
  showPage('map');
  showOverlay('fuel', 9);
  // @ts-expect-error: no such page
  showPage('bnak', { accountId: 42 });
  // @ts-expect-error: the data is missing
  showPage('bank');
  // @ts-expect-error: the data is wrong
  showPage('bank', { accountId: '42' });
  // @ts-expect-error: an overlay is no page
  hidePage('fuel');
  // @ts-expect-error: a page is no overlay
  showOverlay('map');
}

export async function talk(world: World): Promise<[string, number, number]> {
  const nui = new NuiClient<ToPage, FromPage>(world);
  const cash = serverOwned({ id: 'cash', initialValue: 0 });
  nui.on('buy', ({ item }) => item.length);
  new NuiBrowser<ToPage, FromPage>().on('hp', (hp) => hp.toFixed());
  // @ts-expect-error: the data is wrong
  nui.emit('hp', 'full');
  // @ts-expect-error: the data is missing
  await createFetchNui<FromPage>()('buy');
  // @ts-expect-error: the value is wrong
  observe(cash).set('much');
  return [await nui.request('hp', 1), await createFetchNui<FromPage>()('buy', { item: 'map' }), useObservable(cash)];
}
