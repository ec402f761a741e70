import { Player, PlayerLeft } from '../../../components/player.ts';
import { QuestOffer } from '../../../components/quests.ts';
import { CharacterChanged } from '../../../components/storage.ts';
import { type Dispose, defineService, type Entity, type World } from '../../../ecs/index.ts';
import type { Quest } from './definition.ts';

const ANSWER_WITHIN_MS = 30_000;

/** An offer takes the player's keyboard, so one leader may put only so many to them that they do not accept. */
const PESTERING = { limit: 3, windowMs: 5 * 60_000 };

/** Asks players to join another's quest. */
export class Offers {
  private readonly open = new Map<Entity, { serial: number; settle(isAccepted: boolean): void }>();
  /** By player, the recent offers that they have not accepted. */
  private readonly unaccepted = new Map<Entity, { leader: Entity; time: number }[]>();
  private lastSerial = 0;

  constructor(private readonly world: World) {
    for (const event of [PlayerLeft, CharacterChanged] as (typeof CharacterChanged)[])
      world.on(event, ({ player }) => this.open.get(player)?.settle(false));
    world.on(PlayerLeft, ({ player }) => this.unaccepted.delete(player));
  }

  mayAsk(leader: Entity, player: Entity): boolean {
    const recent = this.recentTo(player).filter((offer) => offer.leader === leader);
    return !this.open.has(player) && recent.length < PESTERING.limit;
  }

  /** Calls back once with those who accepted: when all have answered, `places` are filled or the time is up. */
  ask(leader: Entity, players: Entity[], quest: Quest, places: number, done: (accepted: Entity[]) => void): Dispose {
    const { world } = this;
    const serial = ++this.lastSerial;
    const waiting = new Set(players);
    const accepted: Entity[] = [];
    const withdraw = (player: Entity): void => {
      waiting.delete(player);
      this.open.delete(player);
      world.remove(player, QuestOffer);
    };
    const cancel = (): void => {
      cancelTimer();
      for (const player of waiting) withdraw(player);
    };
    const finish = (): void => {
      cancel();
      done(accepted);
    };
    const cancelTimer = world.after(ANSWER_WITHIN_MS, finish);
    for (const player of players) {
      world.set(player, QuestOffer, {
        serial,
        name: quest.name,
        description: quest.description ?? '',
        from: world.get(leader, Player)?.name,
      });
      const earlier = this.recentTo(player);
      this.unaccepted.set(player, [...earlier, { leader, time: world.time }]);
      const settle = (isAccepted: boolean): void => {
        withdraw(player);
        if (isAccepted) {
          accepted.push(player);
          this.unaccepted.set(player, earlier);
        }
        if (waiting.size === 0 || accepted.length === places) finish();
      };
      this.open.set(player, { serial, settle });
    }
    return cancel;
  }

  answer(player: Entity, serial: number, isAccepted: boolean): void {
    const offer = this.open.get(player);
    if (offer?.serial === serial) offer.settle(isAccepted);
  }

  private recentTo(player: Entity): { leader: Entity; time: number }[] {
    return (this.unaccepted.get(player) ?? []).filter(({ time }) => this.world.time - time < PESTERING.windowMs);
  }
}

export const QuestOffers = defineService<Offers>('QuestOffers');
