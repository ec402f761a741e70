import { type LogLine, messageOf, stackOf } from '../journal.ts';
import type { Usage } from '../meter.ts';
import type { Resource } from '../resources/resource.ts';
import type { Wire } from '../wire/values.ts';
import type { Side } from './side.ts';

/** The player's id for a network event on the server, 65535 for one on a client, and '' for a local event. */
export type Source = number | '';

/** One language's engine inside one running resource. */
export interface Runtime {
  /** Names that it has handlers for, and whether each is open to the network. */
  readonly events: ReadonlyMap<string, { readonly isNetSafe: boolean }>;
  load(file: string, code: string): void;
  dispatch(name: string, args: Wire[], source: Source): void;
  tick(): void;
  /** Runs pending promise continuations. */
  drain(): void;
  destroy(): void;
}

/** A resource as it runs on one side, from its start to its stop. */
export class Script<S extends Side = Side> {
  readonly name: string;
  readonly usage: Usage;
  readonly runtimes = new Map<'js' | 'lua', Runtime>();
  /** Undoes its registrations when it stops. */
  readonly cleanups: (() => void)[] = [];
  isAlive = true;
  private depth = 0;
  private readonly recorded = new WeakSet<object>();

  constructor(
    readonly side: S,
    readonly resource: Resource,
  ) {
    this.name = resource.name;
    this.usage = side.meter.of(resource.name);
  }

  /** Every call into the resource goes through here. Gives undefined if the call throws or the resource has stopped. */
  enter<T>(work: () => T): T | undefined {
    if (!this.isAlive) return undefined;
    const { meter, stack, kind } = this.side;
    const previous = meter.switchTo(this.usage);
    stack.push(this);
    this.depth++;
    try {
      return work();
    } catch (error) {
      this.uncaught(error);
      return undefined;
    } finally {
      if (this.depth === 1 && kind === 'client') for (const runtime of this.runtimes.values()) runtime.drain();
      this.depth--;
      stack.pop();
      meter.switchTo(previous);
      if (!this.isAlive) this.release();
    }
  }

  log(level: LogLine['level'], text: string): void {
    this.side.log(level, text, this.name);
  }

  uncaught(error: unknown): void {
    if (!this.recorded.has(error as object)) this.side.fail('script', `SCRIPT ERROR: ${stackOf(error)}`, this.name);
  }

  /** Records a misuse of the platform, and returns the error for throwing. */
  violation<E extends object>(error: E): E {
    this.recorded.add(error);
    this.side.fail('violation', messageOf(error), this.name);
    return error;
  }

  destroy(): void {
    this.isAlive = false;
    for (const cleanup of this.cleanups.splice(0)) cleanup();
    this.release();
  }

  /** A resource can stop itself, and its engines must outlast the call that did so. */
  private release(): void {
    if (this.depth > 0) return;
    for (const runtime of this.runtimes.values()) runtime.destroy();
    this.runtimes.clear();
  }
}
