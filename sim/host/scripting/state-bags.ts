import { isDeepStrictEqual } from 'node:util';
import type { Ref, Wire } from '../wire/values.ts';
import type { Side } from './side.ts';

interface ChangeHandler {
  readonly key: string | null;
  readonly bag: string | null;
  readonly handler: Ref;
}

/** One side's copy of the state bags. They belong to no resource. */
export class StateBags {
  readonly all = new Map<string, Map<string, Wire>>();
  private readonly handlers = new Map<number, ChangeHandler>();
  private lastCookie = 0;

  constructor(private readonly side: Side) {}

  get(bag: string, key: string): Wire {
    return this.all.get(bag)?.get(key) ?? null;
  }

  set(bag: string, key: string, value: Wire, isReplicated: boolean): void {
    for (const watch of [...this.handlers.values()]) {
      if ((watch.key || key) === key && (watch.bag || bag) === bag)
        watch.handler.call([bag, key, value, 0, isReplicated]);
    }
    const isChanged = !isDeepStrictEqual(this.get(bag, key), value);
    const values = this.all.get(bag) ?? new Map<string, Wire>();
    this.all.set(bag, values);
    if (value === null) values.delete(key);
    else values.set(key, value);
    if (isReplicated) this.side.replicate(bag, key, value, isChanged);
  }

  watch(handler: ChangeHandler): number {
    this.handlers.set(++this.lastCookie, handler);
    return this.lastCookie;
  }

  unwatch(cookie: number): void {
    this.handlers.delete(cookie);
  }
}
