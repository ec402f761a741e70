import { Talking } from '../../../components/npc.ts';
import { defineModule, type Entity, provide } from '../../../ecs/index.ts';
import { param } from '../../../loader/uri/vocabulary.ts';
import { closestPlayer } from '../npcs/senses.ts';
import { ProviderErrands } from '../providers/errands.ts';
import { type Action, defineAction } from '../trees/action.ts';
import { BATTLE_OUTCOMES, type BattleOutcome, Battles, TrainerBattles } from './battles.ts';

const CHALLENGE_RANGE = 10;

/** A player who has just fought gets this long to walk away. */
const RESPITE_MS = 60_000;

const SIDES = {
  actives: param.integer({ default: 1, min: 1, max: 6 }),
  allies: param.word({ optional: true, repeats: true, refersTo: 'NPC' }),
};

const startPokemonBattle = defineAction({
  name: 'startPokemonBattle',
  help: "Starts a battle between the player and this NPC's TRAINER team, and waits for it. Needs a provider.",
  only: 'interaction',
  needs: 'battles',
  parameters: SIDES,
  results: ['the player won', 'the player lost', 'a tie', 'an error'],
  run(world, { actives, allies }, { player, npcName }) {
    if (!world.service(ProviderErrands).isProvided('battles', 'startPokemonBattle')) return 4;
    return {
      suspend(resume) {
        const finish = (outcome: BattleOutcome | undefined): void =>
          resume(outcome ? BATTLE_OUTCOMES.indexOf(outcome) + 1 : 4);
        if (!world.service(Battles).start(player, npcName, actives, allies, finish)) resume(4);
        return undefined;
      },
    };
  },
});

const forcePokemonBattle = defineAction({
  name: 'forcePokemonBattle',
  help: `Challenges the nearest player within ${CHALLENGE_RANGE} m who has not beaten this NPC. Needs a provider.`,
  only: 'behaviour',
  needs: 'battles',
  parameters: SIDES,
  results: ['a battle has started or is running', 'there is none'],
  run(world, { actives, allies }, { npc, npcName }) {
    const battles = world.service(Battles);
    if (!world.service(ProviderErrands).isProvided('battles', 'forcePokemonBattle')) return 2;
    if (battles.isFighting(npcName)) return 1;
    const isFair = (player: Entity): boolean =>
      !world.has(player, Talking) &&
      battles.hasRested(player, RESPITE_MS) &&
      battles.scoreOf(player, npcName).won === 0;
    const player = closestPlayer(world, npc, CHALLENGE_RANGE, isFair);
    return player && battles.start(player, npcName, actives, allies) ? 1 : 2;
  },
});

function recalling(name: string, help: string, outcomes: readonly BattleOutcome[]): Action {
  return defineAction({
    name,
    help,
    only: 'interaction',
    results: ['yes', 'no'],
    run: (world, _args, { player, npcName }) =>
      outcomes.some((outcome) => world.service(Battles).scoreOf(player, npcName)[outcome] > 0) ? 1 : 2,
  });
}

export const battlesModule = defineModule({
  name: 'battles',
  services: [provide(Battles, (world) => new TrainerBattles(world))],
  actions: [
    startPokemonBattle,
    forcePokemonBattle,
    recalling('hasFoughtPokemonBattle', 'Whether this NPC has ever battled the player.', BATTLE_OUTCOMES),
    recalling('hasWonPokemonBattle', 'Whether this NPC has ever beaten the player.', ['lost']),
    recalling('hasLostPokemonBattle', 'Whether this NPC has ever lost to the player.', ['won']),
    recalling('hasTiedPokemonBattle', 'Whether this NPC has ever tied with the player.', ['tied']),
  ],
});
