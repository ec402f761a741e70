import { MIRROR_CHANNEL, type MirrorUpdate, PAGE_READY, type PageMessage } from '../../components/page.ts';
import { Mirror } from '../../ecs/mirror/mirror.ts';

declare const GetParentResourceName: () => string;

const RETRY_MS = 500;

/** A callback that nobody answers hangs rather than fails. */
const ANSWER_TIMEOUT_MS = 5000;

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
  try {
    const response = await fetch(`https://${GetParentResourceName()}/${PAGE_READY}`, {
      method: 'POST',
      body: '{}',
      signal: AbortSignal.timeout(ANSWER_TIMEOUT_MS),
    });
    if (response.ok) return;
  } catch {
    // The client script is not listening yet, or FiveM has yet to inject `GetParentResourceName`.
  }
  setTimeout(announce, RETRY_MS);
}
