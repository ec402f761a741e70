import type { Listener } from '../scripting/observers.ts';
import { fromJson, toJson } from '../wire/json.ts';
import { Ref, type Wire } from '../wire/values.ts';
import type { Client } from './client.ts';

export interface NuiResponse {
  readonly status: number;
  /** JSON text. */
  readonly body: string;
}

export interface Focus {
  keyboard: boolean;
  cursor: boolean;
  keepInput: boolean;
}

/** One resource's page on one client. The caller plays the browser. */
export class Nui {
  /** This resource's vote. */
  readonly focus: Focus = { keyboard: false, cursor: false, keepInput: false };
  messagesSent = 0;
  /** Those of them that no page was listening for. */
  messagesLost = 0;
  private hasFrame = false;
  private readonly listeners = new Set<Listener>();
  private readonly callbacks = new Map<string, Ref>();

  constructor(
    private readonly client: Client,
    private readonly resource: string,
  ) {}

  get pagePath(): string | undefined {
    return this.client.server.findResource(this.resource)?.values('ui_page')[0];
  }

  readFile(path: string): Buffer | undefined {
    return this.client.server.findResource(this.resource)?.readDownloaded(path);
  }

  /** The page has started listening, until it unsubscribes or its resource stops. It gets each message parsed. */
  listen(listener: Listener): () => void {
    this.listeners.add(listener);
    return (): void => void this.listeners.delete(listener);
  }

  /** A POST from the page of the resource `from`. It is handled on the client's next frame. */
  post(name: string, body = '', from = this.resource): Promise<NuiResponse> {
    return new Promise((respond) => this.client.inbox.post(() => this.handle(name, body, from, respond)));
  }

  send(json: string): boolean {
    if (parse(json) === undefined) return false;
    this.messagesSent++;
    if (!this.hasFrame || this.listeners.size === 0) this.messagesLost++;
    else for (const listener of [...this.listeners]) this.client.outside(() => listener(JSON.parse(json)));
    return this.hasFrame;
  }

  register(name: string, handler: Ref): void {
    if (!this.callbacks.has(name)) this.callbacks.set(name, handler);
  }

  open(): void {
    this.hasFrame = this.pagePath !== undefined;
  }

  close(): void {
    this.hasFrame = false;
    this.listeners.clear();
    this.callbacks.clear();
    Object.assign(this.focus, { keyboard: false, cursor: false, keepInput: false });
  }

  private handle(name: string, body: string, from: string, respond: (response: NuiResponse) => void): void {
    const handler = this.callbacks.get(name);
    const isStrict = this.client.findResource(this.resource)?.values('nui_callback_strict_mode')[0] === 'true';
    const data = body === '' ? null : parse(body);
    const hang = (cause: string): void =>
      this.client.fail('violation', `The NUI request "${name}" hangs: ${cause}.`, this.resource);
    const reply = (args: Wire[]): Wire[] => {
      if (args.length === 1) respond({ status: 200, body: toJson(args[0]) });
      else hang(`its callback needs exactly one argument and got ${args.length}`);
      return [];
    };
    if (!handler || (isStrict && from !== this.resource)) respond({ status: 404, body: '' });
    else if (data === undefined) hang('its body is not JSON');
    else handler.call([data, new Ref(this.client, reply)]);
  }
}

function parse(json: string): Wire | undefined {
  try {
    return fromJson(json);
  } catch {
    return undefined;
  }
}
