import { type NuiEventMap, PAGE_READY, PAGE_RESPONSE, type PageMessage, type Reply } from '../../components/page.ts';
import type { Dispose } from '../../ecs/index.ts';
import { messageOf } from '../../ecs/log.ts';
import { fetchNui, notify } from './calls.ts';

const RETRY_MS = 500;

interface Listener {
  /** Absent for one that hears every channel. Such a one never answers a request. */
  channel?: string;
  hear(data: unknown, channel: string): unknown;
}

let markReady: () => void;

/** Settles once the client knows that this page listens. */
export const whenReady = new Promise<void>((resolve) => {
  markReady = resolve;
});

const listeners = new Set<Listener>();

/**
 * Hands a message to the page's listeners. A request is answered by the first listener to its channel. `onFailure` is
 * called if another listener to that channel throws.
 */
export async function dispatch(message: PageMessage, onFailure?: () => void): Promise<void> {
  const { channel, data } = message;
  let answer: Promise<unknown> | undefined;
  for (const listener of [...listeners]) {
    if ((listener.channel ?? channel) !== channel) continue;
    const result = new Promise((resolve) => resolve(listener.hear(data, channel)));
    if (message.kind === 'request' && listener.channel && !answer) answer = result;
    else
      result.catch((error) => {
        console.error(`[tallgrass] A listener to "${channel}" failed:`, error);
        if (listener.channel) onFailure?.();
      });
  }
  if (message.kind !== 'request') return;
  const reply: Reply = await (answer ?? Promise.reject(new Error('Nothing in the page answers it.')))
    // Copied here, so that an answer which JSON cannot hold reaches the caller as an error.
    .then((value) => JSON.parse(JSON.stringify({ value })))
    .catch((error) => ({ error: messageOf(error) }));
  await notify(PAGE_RESPONSE, { ...reply, requestId: message.requestId });
}

/** Listens to one channel, or to all. What the handler of one channel returns or throws answers a request on it. */
export function onNuiMessage<Events extends NuiEventMap, Channel extends keyof Events & string = keyof Events & string>(
  channel: Channel,
  handler: (data: Events[Channel]['data']) => unknown,
): Dispose;
export function onNuiMessage<Events extends NuiEventMap>(
  handler: (channel: keyof Events & string, data: Events[keyof Events]['data']) => void,
): Dispose;
export function onNuiMessage(
  first: string | ((channel: string, data: unknown) => void),
  handler?: (data: unknown) => unknown,
): Dispose {
  const listener: Listener =
    typeof first === 'string'
      ? { channel: first, hear: (data) => handler?.(data) }
      : { hear: (data, channel) => first(channel, data) };
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Starts listening, then tells the client so: whatever it sent before the page listened would be lost. */
export function openBus(): void {
  window.addEventListener('message', ({ data: message }: MessageEvent<PageMessage | null>) => {
    if (message?.kind === 'event' || message?.kind === 'request') void dispatch(message);
  });
  const announce = (): void => void fetchNui(PAGE_READY).then(markReady, () => setTimeout(announce, RETRY_MS));
  announce();
}
