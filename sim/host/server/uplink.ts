import type { CommandLine } from '../scripting/commands.ts';
import { transferMs } from '../scripting/inbox.ts';
import { eventSize, sizeOf } from '../wire/size.ts';
import type { Wire } from '../wire/values.ts';
import { runCommand } from './console.ts';
import type { Player } from './player.ts';
import type { Server } from './server.ts';

const KIB = 1024;

/** Tokens a second, and the most that a bucket holds. */
const LIMITS = {
  netEvent: [50, 200],
  netEventFlood: [75, 300],
  netEventSize: [128 * KIB, 384 * KIB],
  stateBag: [75, 125],
  stateBagFlood: [150, 175],
  stateBagSize: [128 * KIB, 256 * KIB],
  netCommand: [7, 14],
  netCommandFlood: [25, 45],
} as const;

type Limit = keyof typeof LIMITS;

/** What one player sends to the server, through the rate limits that all their resources share. */
export class Uplink {
  /** Events, state bag updates and commands that a limit has discarded. */
  dropped = 0;
  private isKicked = false;
  private readonly buckets = new Map<Limit, { tokens: number; at: number }>();

  constructor(
    private readonly server: Server,
    private readonly player: Player,
  ) {}

  event(name: string, args: Wire[], bytesPerSecond?: number): void {
    const { server, player } = this;
    const bytes = eventSize(name, args);
    const receive = (): void => server.receive(name, args, player.id);
    if (bytesPerSecond !== undefined) this.deliver(receive, transferMs(bytes, bytesPerSecond));
    else if (!this.allow('netEvent')) this.require('netEventFlood', 1, 'Reliable network event overflow.');
    else if (this.require('netEventSize', bytes, 'Reliable network event size overflow.')) this.deliver(receive);
  }

  stateBag(bag: string, key: string, value: Wire): void {
    const { server, player } = this;
    if (!this.require('stateBagFlood', 1, 'Reliable state bag packet overflow.')) return;
    if (!this.allow('stateBag')) server.log('warn', `Dropped a state bag update from player ${player.id}.`);
    else if (this.require('stateBagSize', key.length + sizeOf(value), 'Reliable state bag packet size overflow.')) {
      const isStrict = ['true', '1'].includes(server.convar('sv_stateBagStrictMode') ?? '');
      if (bag === `player:${player.id}` && !isStrict) this.deliver(() => server.bagFeed.accept(player, key, value));
    }
  }

  command(line: CommandLine): void {
    const { server, player } = this;
    if (this.require('netCommandFlood', 1, 'Reliable server command overflow.') && this.allow('netCommand'))
      this.deliver(() => runCommand(server, line, { source: player.id, principals: player.principals }));
  }

  private deliver(work: () => void, delayMs?: number): void {
    if (this.isKicked) return;
    const { inbox, platform } = this.server;
    const ifConnected = (): void => (this.player.isConnected ? work() : undefined);
    if (delayMs === undefined) inbox.post(ifConnected);
    else inbox.postAt(platform.clock.now + delayMs, ifConnected);
  }

  private allow(limit: Limit): boolean {
    const isAllowed = this.take(limit, 1);
    if (!isAllowed) this.dropped++;
    return isAllowed;
  }

  private require(limit: Limit, amount: number, reason: string): boolean {
    if (this.take(limit, amount)) return true;
    if (!this.isKicked) {
      this.server.platform.journal.fail({ side: 'server', player: this.player.id }, 'kick', reason);
      this.deliver(() => this.player.drop(reason));
      this.isKicked = true;
    }
    return false;
  }

  private take(limit: Limit, amount: number): boolean {
    const { now } = this.server.platform.clock;
    const rate = Number(this.server.convar(`rateLimiter_${limit}_rate`) ?? LIMITS[limit][0]);
    const burst = Number(this.server.convar(`rateLimiter_${limit}_burst`) ?? LIMITS[limit][1]);
    const bucket = this.buckets.get(limit) ?? { tokens: burst, at: now };
    const tokens = Math.min(burst, bucket.tokens + ((now - bucket.at) * rate) / 1000);
    this.buckets.set(limit, { tokens: tokens >= amount ? tokens - amount : tokens, at: now });
    return tokens >= amount;
  }
}
