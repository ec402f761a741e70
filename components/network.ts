import * as v from 'valibot';
import { defineEvent, defineRequest, type Entity } from '../ecs/index.ts';

/** The one event from the server to a client. Its argument is a packet. */
export const SYNC_EVENT = 'tallgrass:sync';

/** The one event from a client to the server: a request's name, its payload, and an id if it wants the answer. */
export const REQUEST_EVENT = 'tallgrass:request';

/** In place of a name: the payload is a list of requests, each `[name, payload, id]`. */
export const BATCH = '*';
export const MAX_BATCH = 16;

/** A client is listening and wants the world afresh. */
export const Hello = defineRequest('hello', v.nullish(v.never()));

export const Answered = defineEvent<{ id: number; value?: unknown; error?: string }>('answered');

export type RefusalReason = 'unknown' | 'throttled' | 'forbidden' | 'state' | 'invalid';

/** A guard has turned a player's command or request away. `name` is empty when no such request exists. */
export const Refused = defineEvent<{
  player: Entity;
  kind: 'command' | 'request';
  name: string;
  reason: RefusalReason;
}>('refused');
