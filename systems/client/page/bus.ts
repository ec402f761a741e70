import {
  DEFAULT_NUI_TIMEOUT_MS,
  PAGE_READY,
  PAGE_RESPONSE,
  type PageMessage,
  type Reply,
} from '../../../components/page.ts';
import { type Dispose, defineEvent, defineService, type World } from '../../../ecs/index.ts';
import { messageOf } from '../../../ecs/log.ts';
import { GamePage, type PagePort } from './port.ts';

/** A page that never loads must not make the queue grow for ever. */
const MAX_QUEUED = 500;

/** The page is listening, and has none of the state that an earlier one had. Queued messages follow this event. */
export const PageReady = defineEvent<{ isReload: boolean }>('pageReady');

/** A handler answers by returning, or by calling `respond` if it takes that argument. A throw reaches the page. */
export type CallHandler<Data = unknown, Response = unknown> = (
  data: Data,
  respond: (response: Response) => void,
) => unknown;

/** The client's end of the one line to the page. Modules use it through a `NuiClient`. */
export class PageBus {
  isReady = false;
  private readonly port: PagePort;
  private readonly isDebugging: boolean;
  private readonly handlers = new Map<string, { owner: World; handle: CallHandler } | undefined>();
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private queue: PageMessage[] = [];
  private lastId = 0;

  constructor(private readonly world: World) {
    this.port = world.service(GamePage);
    this.isDebugging = this.port.isDebugging();
    this.on(world, PAGE_READY, () => this.greet());
    this.on(world, PAGE_RESPONSE, (data) => {
      const { requestId = 0, ...reply } = (data ?? {}) as Reply & { requestId?: number };
      this.waiting.get(requestId)?.(reply);
    });
  }

  emit(channel: string, data: unknown): void {
    this.post({ kind: 'event', channel, data });
  }

  /** Calls back exactly once, with the answer, the page's error, or a timeout. */
  request(channel: string, data: unknown, onReply: (reply: Reply) => void, timeout = DEFAULT_NUI_TIMEOUT_MS): void {
    const message: PageMessage = { kind: 'request', channel, data, requestId: ++this.lastId };
    const cancelTimeout = this.world.after(timeout, () => settle({ error: `No answer came in ${timeout} ms.` }));
    const settle = (reply: Reply): void => {
      cancelTimeout();
      this.waiting.delete(message.requestId);
      this.queue = this.queue.filter((queued) => queued !== message);
      onReply(reply);
    };
    this.waiting.set(message.requestId, settle);
    this.post(message);
  }

  on(owner: World, channel: string, handle: CallHandler): Dispose {
    const rival = this.handlers.get(channel)?.owner.moduleName;
    if (rival) throw new Error(`Module "${rival}" already answers the NUI channel "${channel}". Choose another name.`);
    if (!this.handlers.has(channel)) this.port.onCall(channel, (data, respond) => this.answer(channel, data, respond));
    this.handlers.set(channel, { owner, handle });
    return owner.onStop(() => this.handlers.set(channel, undefined));
  }

  private post(message: PageMessage): void {
    if (this.isReady) {
      this.trace('→', message.channel, message.data);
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
    this.trace('←', channel, data);
    const entry = this.handlers.get(channel);
    let isAnswered = false;
    const reply = (outcome: Reply): void => {
      if (!isAnswered) respond(outcome);
      isAnswered = true;
    };
    const fail = (error: unknown): void => {
      entry?.owner.report(`The NUI channel "${channel}"`, error);
      reply({ error: messageOf(error) });
    };
    try {
      if (!entry) throw new Error('Nothing on the client answers it.');
      const finish = (value: unknown): unknown => (entry.handle.length < 2 || value !== undefined) && reply({ value });
      const result = entry.handle(data, (value) => reply({ value }));
      if (result instanceof Promise) result.then(finish, fail);
      else finish(result);
    } catch (error) {
      fail(error);
    }
  }

  private trace(direction: string, channel: string, data: unknown): void {
    if (this.isDebugging) this.world.log.info(`NUI ${direction} ${channel} ${JSON.stringify(data)}`);
  }
}

export const Bus = defineService<PageBus>('Bus');
