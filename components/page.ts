import type { MirrorPatch } from '../ecs/mirror/patch.ts';

/** The page calls this NUI callback once it listens, and again after every reload. The client then sends a snapshot. */
export const PAGE_READY = 'ready';

export const MIRROR_CHANNEL = 'mirror';

/** `serverTime` lets the page run the clock by itself between messages. */
export interface MirrorUpdate extends MirrorPatch {
  serverTime: number;
}

/** What the client posts to the page. */
export interface PageMessage {
  kind: 'event';
  channel: string;
  data: unknown;
}
