import type { MirrorPatch } from '../ecs/mirror/patch.ts';

/** The page calls this NUI callback once it listens, and again after every reload. */
export const PAGE_READY = 'ready';

/** The NUI callback by which the page answers a request. */
export const PAGE_RESPONSE = 'response';

export const MIRROR_CHANNEL = 'mirror';

export const DEFAULT_NUI_TIMEOUT_MS = 10_000;

/** `serverTime` lets the page run the clock by itself between messages. */
export interface MirrorUpdate extends MirrorPatch {
  serverTime: number;
}

/** What the client posts to the page. In the other direction, each channel is a NUI callback that gives a `Reply`. */
export type PageMessage =
  | { kind: 'event'; channel: string; data: unknown }
  | { kind: 'request'; channel: string; data: unknown; requestId: number };

export interface Reply {
  value?: unknown;
  error?: string;
}

/** Extend it to type the channels of one direction: `getPlayer: { data: { id: number }; response: Player }`. */
export interface NuiEventMap {
  [channel: string]: { data: unknown; response: unknown };
}

/** The data argument, which may be left out where the channel takes none, and what follows it. */
export type ChannelArguments<Data, Rest extends unknown[] = []> = undefined extends Data
  ? [data?: Data, ...Rest]
  : [data: Data, ...Rest];

export interface RequestOptions {
  /** Milliseconds. Default: 10,000. */
  timeout?: number;
}
