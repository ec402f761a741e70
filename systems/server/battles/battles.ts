import * as v from 'valibot';
import { PlayerLeft } from '../../../components/player.ts';
import { GoalEvent } from '../../../components/quests.ts';
import { CharacterChanged } from '../../../components/storage.ts';
import { defineService, type Entity, type World } from '../../../ecs/index.ts';
import { ownedFrom } from '../npcs/pokemon.ts';
import { Players } from '../players/roster.ts';
import { ProviderErrands } from '../providers/errands.ts';
import type { Battle } from '../providers/registry.ts';
import { defineRecord, Storage } from '../storage/records.ts';
import { Definitions } from '../trees/library.ts';

/** The player's outcomes, in the order of `startPokemonBattle`'s results. */
export const BATTLE_OUTCOMES = ['won', 'lost', 'tied'] as const;
export type BattleOutcome = (typeof BATTLE_OUTCOMES)[number];

type Score = Record<BattleOutcome, number>;

const COUNT = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const SCORES = v.array(v.tuple([v.string(), v.object({ won: COUNT, lost: COUNT, tied: COUNT })]));

const BattleRecord = defineRecord<[npc: string, score: Score][]>({
  name: 'battles',
  initial: () => [],
  isValid: (data) => v.is(SCORES, data),
});

/** Battles with trainers, which a provider fights, and each player's saved record of them. */
export class TrainerBattles {
  /** The battle that each player is in, or that they were last in and when it ended. */
  private readonly latest = new Map<Entity, { npc: string; endedAt?: number }>();

  constructor(private readonly world: World) {
    for (const event of [PlayerLeft, CharacterChanged] as (typeof CharacterChanged)[])
      world.on(event, ({ player }) => this.latest.delete(player));
  }

  /** From the player's side. */
  scoreOf(player: Entity, npc: string): Score {
    return new Map(this.world.service(Storage).read(BattleRecord, player)).get(npc) ?? { won: 0, lost: 0, tied: 0 };
  }

  isFighting(npc: string): boolean {
    return [...this.latest.values()].some((battle) => battle.npc === npc && battle.endedAt === undefined);
  }

  hasRested(player: Entity, ms: number): boolean {
    const battle = this.latest.get(player);
    return !battle || this.world.time - (battle.endedAt ?? Number.POSITIVE_INFINITY) >= ms;
  }

  /** Says whether the provider was asked. `finish` then gets the outcome, or `undefined` for an error. */
  start(
    player: Entity,
    npc: string,
    actives: number,
    allies: string[],
    finish?: (outcome: BattleOutcome | undefined) => void,
  ): boolean {
    const { world } = this;
    const serverId = world.service(Players).serverIdOf(player);
    if (serverId === undefined || !this.hasRested(player, 0)) return false;
    const battle: Battle = {
      player: serverId,
      npc,
      actives,
      team: this.teamOf(npc),
      allies: allies.map((ally) => ({ npc: ally, team: this.teamOf(ally) })),
    };
    const running: { npc: string; endedAt?: number } = { npc };
    this.latest.set(player, running);
    world.service(ProviderErrands).run<'battles', unknown>(
      'battles',
      (api, done) => api.start(battle, done),
      (reported) => {
        const outcome = BATTLE_OUTCOMES.find((one) => one === reported);
        running.endedAt = world.time;
        if (outcome && this.latest.get(player) === running) this.record(player, npc, outcome);
        finish?.(outcome);
      },
    );
    return true;
  }

  private teamOf(npc: string): Battle['team'] {
    const definitions = this.world.service(Definitions);
    const ids = definitions.find<{ pokemon: string[] }>('TRAINER', npc)?.attributes.pokemon ?? [];
    return ids.flatMap((id) => ownedFrom(this.world, id) ?? []);
  }

  private record(player: Entity, npc: string, outcome: BattleOutcome): void {
    const storage = this.world.service(Storage);
    const score = this.scoreOf(player, npc);
    const scores = new Map(storage.read(BattleRecord, player)).set(npc, { ...score, [outcome]: score[outcome] + 1 });
    storage.write(BattleRecord, player, [...scores]);
    this.world.emit(GoalEvent, { player, event: 'pokemonBattleStopped', fields: { npc, outcome } });
  }
}

export const Battles = defineService<TrainerBattles>('Battles');
