import { MIRROR_CHANNEL, type MirrorUpdate, PAGE_READY, type PageMessage } from '../../components/page.ts';
import { Mirror } from '../../ecs/mirror/mirror.ts';
import { callClient } from './callback.ts';

const RETRY_MS = 500;

export interface Connection {
  readonly mirror: Mirror;
  /** The server's clock in milliseconds, run locally since the last message. */
  serverTime(): number;
}

/** Listens to the client, then asks it for the state: whatever it sent before the page listened is lost. */
export function connect(): Connection {
  const mirror = new Mirror();
  let clockOffset = 0;
  window.addEventListener('message', ({ data: message }: MessageEvent<PageMessage | null>) => {
    if (message?.kind !== 'event' || message.channel !== MIRROR_CHANNEL) return;
    const update = message.data as MirrorUpdate;
    clockOffset = update.serverTime - Date.now();
    mirror.apply(update);
  });
  void announce();
  return { mirror, serverTime: () => Date.now() + clockOffset };
}

async function announce(): Promise<void> {
  if (!(await callClient(PAGE_READY, {}))) setTimeout(announce, RETRY_MS);
}
