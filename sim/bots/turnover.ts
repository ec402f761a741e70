import { Random } from '../../ecs/random.ts';
import { RESOURCE, type Session } from '../session.ts';
import type { Bot } from './crowd.ts';
import { PASTIMES } from './pastimes.ts';

const PASTIMES_PER_STAY = 5;

/** Keeps a server full of busy players. Each who leaves is replaced by one with a new server id and licence. */
export class Turnover {
  joins = 0;
  private readonly random: Random;
  private readonly busy = new Map<Bot, Iterator<void>>();

  constructor(
    private readonly session: Session,
    private readonly players: number,
    private readonly meanStaySeconds: number,
    seed: number,
  ) {
    this.random = new Random(seed);
  }

  /** Plays one second. */
  async step(): Promise<void> {
    const { session, random, busy } = this;
    const { crowd } = session;
    for (const bot of crowd.bots) {
      if (random.chance(1 / this.meanStaySeconds)) {
        busy.delete(bot);
        crowd.remove(bot);
      } else if (busy.has(bot)) {
        if (busy.get(bot)?.next().done) busy.delete(bot);
      } else if (random.chance(PASTIMES_PER_STAY / this.meanStaySeconds)) this.occupy(bot);
    }
    for (; crowd.bots.size < this.players; this.joins++) crowd.add();
    // Those who have walked up to something stay in reach of it.
    const idle = [...crowd.bots].filter((bot) => !busy.has(bot) || bot.player.bucket !== 0);
    crowd.move(1, idle);
    await session.host.advance(1000);
  }

  private occupy(bot: Bot): void {
    const { random, session } = this;
    const pastime = PASTIMES[Math.floor(random.next() * PASTIMES.length)];
    const call = <T>(name: string, ...args: unknown[]): T => session.host.callExport<T>(RESOURCE, name, ...args);
    if (pastime) this.busy.set(bot, pastime({ player: bot.player, random, call })[Symbol.iterator]());
  }
}
