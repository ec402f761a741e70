import { type HostError, type LogLine, type Origin, stackOf } from '../journal.ts';
import { Codec } from '../js/codec.ts';
import { callExport } from '../js/exports.ts';
import { hostRealm } from '../js/realm.ts';
import { Meter } from '../meter.ts';
import type { NativeTable } from '../natives/native.ts';
import type { Platform } from '../platform.ts';
import type { Resource } from '../resources/resource.ts';
import type { Wire } from '../wire/values.ts';
import { Commands } from './commands.ts';
import { Inbox } from './inbox.ts';
import type { Kvp } from './kvp.ts';
import { loadScripts } from './load-scripts.ts';
import { type Listener, Observers } from './observers.ts';
import { Script, type Source } from './script.ts';
import { StateBags } from './state-bags.ts';

/** A place where resources run: the server, or one player's game. */
export abstract class Side {
  abstract readonly kind: 'server' | 'client';
  abstract readonly natives: NativeTable;
  abstract readonly kvp: Kvp;
  readonly scripts = new Map<string, Script>();
  /** The resources now being called, innermost last. */
  readonly stack: Script[] = [];
  readonly meter = new Meter();
  readonly inbox = new Inbox();
  readonly commands = new Commands();
  readonly bags: StateBags = new StateBags(this);
  /** Converts values for code outside any resource: tests and tools. */
  readonly codec: Codec = new Codec(hostRealm(), {
    side: this,
    enter: <T>(work: () => T): T | undefined => this.outside(work),
    uncaught: (error: unknown): void => this.fail('script', stackOf(error)),
  });
  isEventCancelled = false;
  wasEventCancelled = false;
  private readonly observers = new Observers(this);

  constructor(
    readonly platform: Platform,
    readonly playerId?: number,
  ) {}

  abstract convar(name: string): string | undefined;
  abstract knownResources(): Resource[];
  abstract findResource(name: string): Resource | undefined;
  abstract readFile(resource: Resource, file: string): Buffer | undefined;
  /** Sends an event across the network. The server's `args` begin with the target. */
  abstract send(script: Script, name: string, args: Wire[], bytesPerSecond?: number): void;
  abstract replicate(bag: string, key: string, value: Wire, isChanged: boolean): void;
  abstract entityBag(handle: number): string;
  abstract execute(line: string, script?: Script): void;

  get gameTimer(): number {
    return Math.floor(this.platform.clock.now);
  }

  log(level: LogLine['level'], text: string, resource?: string): void {
    this.meter.uncharged(() => this.platform.journal.log(this.origin(resource), level, text));
  }

  fail(kind: HostError['kind'], text: string, resource?: string): void {
    this.platform.journal.fail(this.origin(resource), kind, text);
  }

  /** Runs a test's or tool's callback, which no resource pays for or sees fail. */
  outside<T>(work: () => T): T | undefined {
    try {
      return this.meter.uncharged(work);
    } catch (error) {
      this.fail('script', stackOf(error));
      return undefined;
    }
  }

  /** Observes local events. Returns a function that stops observing. */
  on(name: string, listener: Listener): () => void {
    return this.observers.add(name, listener);
  }

  callExport<T = unknown>(resource: string, name: string, ...args: unknown[]): T {
    return callExport(this.codec, resource, name, args) as T;
  }

  /** Raises a local event in every resource. Returns false if a handler cancelled it. */
  emit(name: string, args: Wire[], source: Source = ''): boolean {
    const outer = this.isEventCancelled;
    this.isEventCancelled = false;
    this.dispatch(name, args, source, false);
    this.observers.notify(name, args);
    this.wasEventCancelled = this.isEventCancelled;
    this.isEventCancelled = outer;
    return !this.wasEventCancelled;
  }

  receive(name: string, args: Wire[], source: number): void {
    this.dispatch(name, args, source, true);
  }

  /** `onLoaded` runs between the scripts' top level and `onResourceStart`. */
  startScript(resource: Resource, onLoaded: () => void): void {
    const script = new Script(this, resource);
    this.scripts.set(resource.name, script);
    loadScripts(script);
    onLoaded();
    this.emit('onResourceStart', [resource.name]);
    this.announce('Start', resource.name);
  }

  stopScript(name: string): void {
    const script = this.scripts.get(name);
    if (!script) return;
    this.emit('onResourceStop', [name]);
    this.scripts.delete(name);
    script.destroy();
    this.announce('Stop', name);
  }

  /** Ends every resource with no event, as when the process dies. */
  abort(): void {
    for (const script of this.scripts.values()) script.destroy();
    this.scripts.clear();
  }

  protected tickScripts(): void {
    this.inbox.deliver(this.platform.clock.now);
    for (const script of [...this.scripts.values()]) {
      for (const runtime of script.runtimes.values()) script.enter(() => runtime.tick());
    }
    for (const script of this.scripts.values()) script.usage.endTick();
  }

  private dispatch(name: string, args: Wire[], source: Source, isFromNetwork: boolean): void {
    for (const script of [...this.scripts.values()]) {
      for (const runtime of script.runtimes.values()) {
        const event = runtime.events.get(name);
        if (!event) continue;
        if (isFromNetwork && !event.isNetSafe) script.log('warn', `event ${name} was not safe for net`);
        else script.enter(() => runtime.dispatch(name, args, source));
      }
    }
  }

  private announce(change: 'Start' | 'Stop', resource: string): void {
    this.inbox.post(() => this.emit(`on${this.kind === 'server' ? 'Server' : 'Client'}Resource${change}`, [resource]));
  }

  private origin(resource: string | undefined): Origin {
    return { side: this.kind, player: this.playerId, resource };
  }
}
