import {
  type ChannelArguments,
  DEFAULT_NUI_TIMEOUT_MS,
  type NuiEventMap,
  type Reply,
  type RequestOptions,
} from '../../components/page.ts';
import { messageOf } from '../../ecs/log.ts';

declare const GetParentResourceName: (() => string) | undefined;

export interface FetchOptions<Events extends NuiEventMap> {
  /** Logs each call and its answer. */
  debug?: boolean;
  /** Answers by channel, or functions that give them. They are used outside the game only. */
  mockData?: { [Channel in keyof Events]?: Events[Channel]['response'] | ((data: Events[Channel]['data']) => unknown) };
  /** Calls the plain NUI callbacks of another resource, such as an addon's Lua ones. */
  resourceName?: string;
}

export type FetchNui<Events extends NuiEventMap> = <Channel extends keyof Events & string>(
  channel: Channel,
  ...rest: ChannelArguments<Events[Channel]['data'], [options?: RequestOptions]>
) => Promise<Events[Channel]['response']>;

/** Asked each time, since FiveM may inject the function after the page's scripts have run. */
const isInGame = (): boolean => typeof GetParentResourceName === 'function';

/** Answers for every caller on the page, for when it is open in a plain browser. */
export const sharedMocks: Record<string, unknown> = {};

async function post(other: string | undefined, channel: string, data: unknown, timeout: number): Promise<unknown> {
  const own = GetParentResourceName?.();
  const resource = other ?? own;
  // A callback that nobody answers hangs rather than fails.
  const signal = AbortSignal.timeout(timeout);
  const response = await fetch(`https://${resource}/${channel}`, {
    method: 'POST',
    body: JSON.stringify(data ?? null),
    signal,
  }).catch((error: Error) => Promise.reject(signal.aborted ? new Error(`No answer came in ${timeout} ms.`) : error));
  if (!response.ok) throw new Error('Nothing on the client answers it.');
  const body = await response.json();
  const { value, error }: Reply = resource === own ? body : { value: body };
  if (error !== undefined) throw new Error(error);
  return value;
}

/** A typed function that calls the client's handlers. It rejects with the handler's error, or on a timeout. */
export function createFetchNui<Events extends NuiEventMap = NuiEventMap>(
  options: FetchOptions<Events> = {},
): FetchNui<Events> {
  const { debug, mockData, resourceName } = options;
  async function answer(channel: string, data: unknown, timeout: number): Promise<unknown> {
    if (isInGame()) return post(resourceName, channel, data, timeout);
    const mocks: Record<string, unknown> = { ...sharedMocks, ...mockData };
    if (!Object.hasOwn(mocks, channel)) throw new Error('Outside the game it needs an entry in mockData.');
    const mock = mocks[channel];
    return typeof mock === 'function' ? mock(data) : mock;
  }
  return async (channel, ...[data, { timeout = DEFAULT_NUI_TIMEOUT_MS } = {}]) => {
    if (debug) console.log(`[tallgrass] → ${channel}`, data);
    try {
      const value = await answer(channel, data, timeout);
      if (debug) console.log(`[tallgrass] ← ${channel}${isInGame() ? '' : ' (mock)'}`, value);
      return value;
    } catch (error) {
      if (debug) console.log(`[tallgrass] ← ${channel} failed`, error);
      throw new Error(`The NUI call "${channel}" failed. ${messageOf(error)}`);
    }
  };
}

export const fetchNui = createFetchNui();

/** For news that needs no answer. A failure is logged. */
export async function notify(channel: string, data?: unknown): Promise<void> {
  await fetchNui(channel, data).catch(console.error);
}
