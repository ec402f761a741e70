import { LAYER_CLOSED, SHOW_LAYER, type Showing } from '../components/layers.ts';
import { PAGE_RESPONSE, type PageMessage } from '../components/page.ts';
import type { Nui } from '../sim/host/index.ts';

/** A terminal cannot show a page, such as a shop's, and the talk waits for it. So each is closed as it opens. */
export function dismissPages(nui: Nui, onDismiss: (id: string) => void): void {
  nui.listen((heard) => {
    const message = heard as PageMessage;
    if (message.kind !== 'request' || message.channel !== SHOW_LAYER) return;
    const { kind, id, serial } = message.data as Showing;
    void nui.post(PAGE_RESPONSE, JSON.stringify({ requestId: message.requestId }));
    if (kind !== 'page') return;
    void nui.post(LAYER_CLOSED, JSON.stringify(serial));
    onDismiss(id);
  });
}
