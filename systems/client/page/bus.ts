import {
  DEFAULT_NUI_TIMEOUT_MS,
  PAGE_READY,
  PAGE_RESPONSE,
  type PageMessage,
  type Reply,
} from '../../../components/page.ts';
import { type Dispose, defineEvent, defineService, type World } from '../../../ecs/index.ts';
import { messageOf } from '../../../ecs/log.ts';
import { validateUntrusted } from '../../shared/untrusted.ts';
import { schemaOfCall } from './calls.ts';
import { GamePage, type PagePort } from './port.ts';

/** A page that never loads must not make the queue grow for ever. */
const MAX_QUEUED = 500;

/** A channel from the page is the path of a URL, which must arrive as it was written. */
const CALLABLE = /^\w[\w:./-]*$/;

/** The page is listening, and has none of the state that an earlier one had. Queued messages follow this event. */
export const PageReady = defineEvent<{ isReload: boolean }>('pageReady');

/** A handler that takes `respond` answers by calling it, and any other by returning. A throw reaches the page. */
export type CallHandler<Data = unknown, Response = unknown> = (
  data: Data,
  respond: (response: Response) => void,
) => unknown;

/** The client's end of the one line to the page. Modules use it through a `NuiClient`. */
export class PageBus {
  isReady = false;
  private readonly port: PagePort;
  private readonly handlers = new Map<string, { owner: World; handle: CallHandler } | undefined>();
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  /** As JSON, so that what arrives is what was given, and bad data fails at its caller. */
  private queue: string[] = [];
  private lastId = 0;

  constructor(private readonly world: World) {
    this.port = world.service(GamePage);
    this.on(world, PAGE_READY, () => this.greet());
    this.on(world, PAGE_RESPONSE, (data) => {
      const { requestId, ...reply } = data as Reply & { requestId: number };
      this.waiting.get(requestId)?.(reply);
    });
  }

  emit(channel: string, data: unknown): void {
    this.post(JSON.stringify({ kind: 'event', channel, data } satisfies PageMessage));
  }

  /** Calls back exactly once, with the answer, the page's error, or a timeout. */
  request(channel: string, data: unknown, onReply: (reply: Reply) => void, timeout = DEFAULT_NUI_TIMEOUT_MS): void {
    const requestId = ++this.lastId;
    const message = JSON.stringify({ kind: 'request', channel, data, requestId } satisfies PageMessage);
    const cancelTimeout = this.world.after(timeout, () => settle({ error: `No answer came in ${timeout} ms.` }));
    const settle = (reply: Reply): void => {
      cancelTimeout();
      this.waiting.delete(requestId);
      this.queue = this.queue.filter((queued) => queued !== message);
      onReply(reply);
    };
    this.waiting.set(requestId, settle);
    this.post(message);
  }

  on(owner: World, channel: string, handle: CallHandler): Dispose {
    if (!CALLABLE.test(channel))
      throw new Error(`"${channel}" cannot be a NUI channel. Use letters, digits and _, then also : . / and -.`);
    const rival = this.handlers.get(channel)?.owner.moduleName;
    if (rival) throw new Error(`Module "${rival}" already answers the NUI channel "${channel}". Choose another name.`);
    if (!this.handlers.has(channel)) this.port.onCall(channel, (data, respond) => this.answer(channel, data, respond));
    this.handlers.set(channel, { owner, handle });
    return owner.onStop(() => this.handlers.set(channel, undefined));
  }

  private post(message: string): void {
    if (this.isReady) {
      this.trace(() => `→ ${message}`);
      this.port.post(message);
    } else if (this.queue.push(message) > MAX_QUEUED) {
      this.queue.shift();
      this.world.report('Sending to the page', `It has not loaded, and only the last ${MAX_QUEUED} messages are kept.`);
    }
  }

  private greet(): void {
    const { isReady: isReload, queue } = this;
    if (isReload) for (const settle of [...this.waiting.values()]) settle({ error: 'The page reloaded.' });
    this.isReady = true;
    this.queue = [];
    this.world.emit(PageReady, { isReload });
    for (const message of queue) this.post(message);
  }

  private answer(channel: string, data: unknown, respond: (reply: Reply) => void): void {
    this.trace(() => `← ${channel} ${JSON.stringify(data)}`);
    const entry = this.handlers.get(channel);
    let isAnswered = false;
    const reply = (outcome: Reply): void => {
      if (isAnswered) return;
      // Through JSON first: the callback takes msgpack, which has other ideas of dates, functions and cycles.
      const json = JSON.stringify(outcome);
      isAnswered = true;
      this.trace(() => `→ ${channel} answered ${json}`);
      respond(JSON.parse(json));
    };
    const fail = (error: unknown): void => {
      entry?.owner.report(`The NUI channel "${channel}"`, error);
      reply({ error: messageOf(error) });
    };
    try {
      if (!entry) throw new Error('Nothing on the client answers it.');
      const checked = validateUntrusted(schemaOfCall(channel), data);
      if (checked.problem !== undefined) {
        reply({ error: `The data is not valid. ${checked.problem}` });
        return;
      }
      const finish = (value: unknown): unknown => entry.handle.length < 2 && reply({ value });
      const result = entry.handle(checked.value, (value) => reply({ value }));
      if (result instanceof Promise) result.then(finish).catch(fail);
      else finish(result);
    } catch (error) {
      fail(error);
    }
  }

  private trace(describe: () => string): void {
    if (this.port.isDebugging()) this.world.log.info(`NUI ${describe()}`);
  }
}

export const Bus = defineService<PageBus>('Bus');
