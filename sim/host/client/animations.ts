import type { Client } from './client.ts';

const LOAD_MS = 100;

/** A client's animation dictionaries and clip sets. Every name exists, unless a test says otherwise. */
export class Animations {
  /** When each was first asked for, as `dictionary NAME` or `set NAME`. */
  readonly requested = new Map<string, number>();
  readonly neverLoad = new Set<string>();
  /** The length of every animation. */
  seconds = 3;
  /** What the player's own ped is playing, as `DICTIONARY NAME`. */
  ofPlayer: string | undefined;

  constructor(private readonly client: Client) {}

  request(kind: string, name: string): void {
    if (!this.requested.has(`${kind} ${name}`)) this.requested.set(`${kind} ${name}`, this.client.platform.clock.now);
  }

  isLoaded(kind: string, name: string): boolean {
    const since = this.requested.get(`${kind} ${name}`);
    return since !== undefined && !this.neverLoad.has(name) && this.client.platform.clock.now - since >= LOAD_MS;
  }

  assertLoaded(kind: string, name: string): void {
    if (!this.isLoaded(kind, name)) throw new Error(`the animation ${kind} ${name} is not loaded`);
  }
}
