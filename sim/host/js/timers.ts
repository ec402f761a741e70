import type { Script } from '../scripting/script.ts';
import { isThenable, type Realm, type ScriptFunction } from './realm.ts';

interface Timer {
  readonly run: () => unknown;
  readonly delay: number;
  readonly repeats: boolean;
  since: number;
}

interface Ticker {
  readonly run: ScriptFunction;
  isWaiting: boolean;
}

/** FiveM's own timers, which are looked at once per tick. */
export class JsTimers {
  private readonly timers = new Map<unknown, Timer>();
  private readonly tickers = new Map<number, Ticker>();
  private frames: ScriptFunction[] = [];
  private lastId = 0;
  private lastTick: number;

  constructor(
    private readonly script: Script,
    private readonly realm: Realm,
  ) {
    this.lastTick = script.side.gameTimer;
  }

  tick(): void {
    const now = this.script.side.gameTimer;
    for (const [handle, timer] of [...this.timers]) {
      if (now - timer.since <= timer.delay || !this.timers.has(handle)) continue;
      if (!timer.repeats) this.timers.delete(handle);
      timer.since = now;
      this.attempt(timer.run);
    }
    for (const [id, ticker] of [...this.tickers]) if (!ticker.isWaiting && this.tickers.has(id)) this.runTicker(ticker);
    const frames = this.frames;
    this.frames = [];
    for (const frame of frames) this.attempt(frame);
    this.lastTick = now;
  }

  globals(): Record<string, unknown> {
    const clear = (handle: unknown): void => void this.timers.delete(handle);
    return {
      setTimeout: (fn: ScriptFunction, ms?: number, ...args: unknown[]): object => this.add(fn, ms, args, false),
      setInterval: (fn: ScriptFunction, ms?: number, ...args: unknown[]): object => this.add(fn, ms, args, true),
      setImmediate: (fn: ScriptFunction, ...args: unknown[]): object => this.add(fn, 1, args, false),
      clearTimeout: clear,
      clearInterval: clear,
      clearImmediate: clear,
      setTick: (run: ScriptFunction): number => {
        this.tickers.set(++this.lastId, { run, isWaiting: false });
        return this.lastId;
      },
      clearTick: (id: number): void => void this.tickers.delete(id),
      requestAnimationFrame: (fn: ScriptFunction): void => void this.frames.push(fn),
    };
  }

  private add(fn: ScriptFunction, ms: number | undefined, args: unknown[], repeats: boolean): object {
    const id = ++this.lastId;
    const handle: object = Object.assign(this.realm.object(), {
      ref: (): object => handle,
      unref: (): object => handle,
      hasRef: (): boolean => true,
      [Symbol.toPrimitive]: (): number => id,
    });
    const delay = Math.max(1, Number(ms) || 0);
    this.timers.set(handle, { run: (): unknown => fn(...args), delay, repeats, since: this.lastTick });
    return handle;
  }

  private runTicker(ticker: Ticker): void {
    const result = this.attempt(ticker.run);
    if (!isThenable(result)) return;
    ticker.isWaiting = true;
    // A rejection leaves it waiting for ever, as in FiveM.
    result.then(
      this.realm.own((): void => {
        ticker.isWaiting = false;
      }),
      this.realm.own((error: unknown) => this.script.uncaught(error)),
    );
  }

  private attempt(fn: ScriptFunction): unknown {
    try {
      return this.script.isAlive ? fn() : undefined;
    } catch (error) {
      return this.script.uncaught(error);
    }
  }
}
