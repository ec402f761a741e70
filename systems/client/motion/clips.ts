import type { World } from '../../../ecs/index.ts';
import { type ClipKind, Tasks } from './port.ts';

const GIVE_UP_MS = 5000;
const RETRY_MS = 60_000;

/** Loads animation dictionaries and clip sets, gives up on those that never come, and holds none longer than needed. */
export class Clips {
  private readonly requests = new Map<string, { kind: ClipKind; name: string; since: number; wantedAt: number }>();
  private readonly missingUntil = new Map<string, number>();

  constructor(private readonly world: World) {}

  get isHoldingAny(): boolean {
    return this.requests.size > 0;
  }

  /** Call it on every tick until the clips are in use. */
  want(kind: ClipKind, name: string): 'loaded' | 'loading' | 'missing' {
    const { world } = this;
    const { time } = world;
    const key = `${kind} ${name}`;
    if (time < (this.missingUntil.get(key) ?? 0)) return 'missing';
    const since = this.requests.get(key)?.since ?? time;
    this.requests.set(key, { kind, name, since, wantedAt: time });
    if (world.service(Tasks).load(kind, name)) return 'loaded';
    if (time - since < GIVE_UP_MS) return 'loading';
    if (!this.missingUntil.has(key)) world.log.warn(`The animation ${kind} "${name}" did not load. Check its name.`);
    this.missingUntil.set(key, time + RETRY_MS);
    return 'missing';
  }

  /** A ped keeps the clips that it is using in memory, so a request can go once its task has begun. */
  releaseUnwantedSince(time: number): void {
    for (const [key, { kind, name, wantedAt }] of this.requests) {
      if (wantedAt >= time) continue;
      this.world.service(Tasks).release(kind, name);
      this.requests.delete(key);
    }
  }
}
