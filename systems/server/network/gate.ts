import { type RefusalReason, Refused } from '../../../components/network.ts';
import { PlayerLeft } from '../../../components/player.ts';
import { defineService, type Entity, type Guards, type World } from '../../../ecs/index.ts';
import { Players } from '../players/roster.ts';

const DEFAULT_THROTTLE = { limit: 10, windowMs: 1000 };

const EXPLANATIONS: Record<RefusalReason, string> = {
  unknown: 'The server has no such request.',
  throttled: 'Too many calls. Wait a moment.',
  forbidden: 'You are not allowed to do that.',
  state: 'You cannot do that right now.',
  invalid: 'The data is not valid.',
};

export interface Call {
  player: Entity;
  kind: 'command' | 'request';
  name: string;
}

/** Applies the guards of commands and requests. */
export class Gate {
  /** The times of each player's latest calls, by what they called. */
  private readonly calls = new Map<Entity, WeakMap<Guards, number[]>>();

  constructor(private readonly world: World) {
    world.on(PlayerLeft, ({ player }) => this.calls.delete(player));
  }

  /** Why the call may not go ahead, if it may not. The throttle comes first, so that a flood costs the least. */
  check(owner: World, player: Entity, guards: Guards): RefusalReason | undefined {
    const { has, missing } = guards.requires ?? {};
    if (this.isThrottled(player, guards)) return 'throttled';
    if (!this.isAllowed(owner, player, guards)) return 'forbidden';
    if (has?.some((component) => !owner.has(player, component))) return 'state';
    if (missing?.some((component) => owner.has(player, component))) return 'state';
    return undefined;
  }

  /** Announces the refusal, and gives the words for the caller. */
  refuse(call: Call, reason: RefusalReason): string {
    this.world.emit(Refused, { ...call, reason });
    return EXPLANATIONS[reason];
  }

  private isAllowed(owner: World, player: Entity, { allow }: Guards): boolean {
    if (allow === 'everyone') return true;
    // Compared with `true`, so that the promise of an async guard admits nobody.
    if (typeof allow === 'function') return allow(owner, player) === true;
    return typeof allow?.ace === 'string' && this.world.service(Players).hasAce(player, allow.ace);
  }

  private isThrottled(player: Entity, guards: Guards): boolean {
    const { limit, windowMs } = guards.throttle ?? DEFAULT_THROTTLE;
    const byGuards = this.calls.get(player) ?? new WeakMap<Guards, number[]>();
    const times = byGuards.get(guards) ?? [];
    this.calls.set(player, byGuards);
    byGuards.set(guards, times);
    const { time } = this.world;
    while (times.length > 0 && time - times[0] >= windowMs) times.shift();
    if (times.length >= limit) return true;
    times.push(time);
    return false;
  }
}

export const Gates = defineService<Gate>('Gates');
