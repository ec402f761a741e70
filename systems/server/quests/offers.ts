import { Player, PlayerLeft } from '../../../components/player.ts';
import { QuestOffer } from '../../../components/quests.ts';
import { CharacterChanged } from '../../../components/storage.ts';
import { type Dispose, defineService, type Entity, type World } from '../../../ecs/index.ts';
import type { Quest } from './definition.ts';

const ANSWER_WITHIN_MS = 30_000;

/** Asks players to join another's quest. */
export class Offers {
  private readonly open = new Map<Entity, { serial: number; settle(isAccepted: boolean): void }>();
  private lastSerial = 0;

  constructor(private readonly world: World) {
    for (const event of [PlayerLeft, CharacterChanged] as (typeof CharacterChanged)[])
      world.on(event, ({ player }) => this.open.get(player)?.settle(false));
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
      const settle = (isAccepted: boolean): void => {
        withdraw(player);
        if (isAccepted) accepted.push(player);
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
}

export const QuestOffers = defineService<Offers>('QuestOffers');
