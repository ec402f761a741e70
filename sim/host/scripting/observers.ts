import type { Wire } from '../wire/values.ts';
import type { Side } from './side.ts';

// biome-ignore lint/suspicious/noExplicitAny: only the listener knows what an event carries
export type Listener = (...args: any[]) => unknown;

/** Listeners from outside any resource, by event name. */
export class Observers {
  private readonly listeners = new Map<string, Set<Listener>>();

  constructor(private readonly side: Side) {}

  add(name: string, listener: Listener): () => void {
    const listeners = this.listeners.get(name) ?? new Set();
    this.listeners.set(name, listeners.add(listener));
    return (): void => void listeners.delete(listener);
  }

  has(name: string): boolean {
    return Boolean(this.listeners.get(name)?.size);
  }

  notify(name: string, args: Wire[]): void {
    if (!this.has(name)) return;
    for (const listener of [...(this.listeners.get(name) ?? [])])
      this.side.outside(() => listener(...this.side.codec.decodeAll(args)));
  }
}
