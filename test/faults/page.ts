import { HIDE_LAYER, LAYER_CLOSED, SHOW_LAYER } from '../../components/layers.ts';
import { MIRROR_CHANNEL, PAGE_READY, PAGE_RESPONSE } from '../../components/page.ts';
import { Mirror } from '../../ecs/mirror/mirror.ts';

/** Stands in for a page that has just loaded: it knows nothing, mirrors what it is sent and shows any layer. */
export function loadPage({ client }, host) {
  const nui = client.nui('tallgrass');
  const post = (name, data) => void nui.post(name, JSON.stringify(data));
  const mirror = new Mirror();
  const layers = new Map();
  let clockOffset = 0;
  const unload = nui.listen(({ channel, data, requestId }) => {
    if (channel === MIRROR_CHANNEL) {
      clockOffset = data.serverTime - host.now;
      mirror.apply(data);
    }
    if (channel === HIDE_LAYER) layers.delete(data.id);
    if (channel !== SHOW_LAYER) return;
    layers.set(data.id, data);
    post(PAGE_RESPONSE, { requestId, value: {} });
  });
  post(PAGE_READY, {});
  return {
    mirror,
    post,
    unload,
    loadedAt: host.now,
    serverTime: () => host.now + clockOffset,
    pages: () => [...layers.values()].filter(({ kind }) => kind === 'page').map(({ id }) => id),
    escape(id) {
      post(LAYER_CLOSED, layers.get(id).serial);
      layers.delete(id);
    },
  };
}
