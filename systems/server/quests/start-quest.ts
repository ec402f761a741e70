import type { LocalText } from '../../../components/text.ts';
import type { Entity, World } from '../../../ecs/index.ts';
import { param } from '../../../loader/uri/vocabulary.ts';
import { Conversations } from '../dialogue/conversations.ts';
import { notifyPlayer, phraseFor } from '../dialogue/notices.ts';
import { defineAction, type Suspension } from '../trees/action.ts';
import { findQuest, groupSize, type Quest } from './definition.ts';
import { type Attempt, attemptAt, saveAttempt } from './log.ts';
import { QuestOffers } from './offers.ts';
import { advanceQuests } from './progress.ts';
import { begin, candidatesFor, couldStart, isEligible, transfer } from './starting.ts';
import { TEXTS } from './texts.ts';
import { renewTracker } from './views.ts';

const RESULTS = [
  'rewarded earlier',
  'rewarded now',
  'failed',
  'started',
  'under way',
  'declined',
  'cannot start',
] as const;
const result = (meaning: (typeof RESULTS)[number]): number => RESULTS.indexOf(meaning) + 1;

type Next = number | Suspension;

function sayThen(world: World, player: Entity, [first, ...rest]: readonly LocalText[], then: () => Next): Next {
  if (first === undefined) return then();
  return world
    .service(Conversations)
    .put(player, { type: 'tell', text: phraseFor(world, player, first) }, () => sayThen(world, player, rest, then));
}

/** The reward and its record are one step, before any line is shown, so that no interruption can repeat or lose it. */
function reward(world: World, player: Entity, quest: Quest, attempt: Attempt): Next {
  if (!transfer(world, { player, give: quest.rewards })) {
    notifyPlayer(world, player, 'Warn', TEXTS.noRoom);
    return result('under way');
  }
  saveAttempt(world, player, quest.id, { ...attempt, status: 'rewarded' });
  renewTracker(world, player);
  notifyPlayer(world, player, 'Success', TEXTS.rewarded, quest.name);
  return sayThen(world, player, quest.success ?? [], () => result('rewarded now'));
}

function gather(world: World, player: Entity, npc: Entity, quest: Quest): Next {
  const start = (others: Entity[]): number =>
    result(begin(world, [player, ...others], npc, quest) ? 'started' : 'cannot start');
  const candidates = candidatesFor(world, player, npc, quest);
  if (candidates.length === 0) return start([]);
  notifyPlayer(world, player, 'Info', TEXTS.waiting);
  return {
    suspend: (resume) =>
      world
        .service(QuestOffers)
        .ask(player, candidates, quest, groupSize(quest).max - 1, (others) => resume(start(others))),
  };
}

function offer(world: World, player: Entity, npc: Entity, quest: Quest): Next {
  const everyone = [player, ...candidatesFor(world, player, npc, quest)];
  if (!isEligible(world, player, quest) || !couldStart(world, everyone, quest)) return result('cannot start');
  const text = phraseFor(world, player, TEXTS.offer, quest.name);
  const options = [TEXTS.accept, TEXTS.decline].map((option) => phraseFor(world, player, option));
  return sayThen(world, player, quest.context ?? [], () =>
    world
      .service(Conversations)
      .put(player, { type: 'ask', text, options }, (reply) =>
        reply === 1 ? gather(world, player, npc, quest) : result('declined'),
      ),
  );
}

export const startQuest = defineAction({
  name: 'startQuest',
  help: 'Offers a quest, reports on it or rewards it, according to where the player stands with it. A failed quest can be taken again.',
  only: 'interaction',
  parameters: { quest: param.word({ refersTo: 'QUEST' }) },
  results: RESULTS,
  run(world, args, { player, npc }) {
    const quest = findQuest(world, args.quest);
    if (!quest) return result('cannot start');
    advanceQuests(world, player);
    const attempt = attemptAt(world, player, quest.id);
    if (!attempt) return offer(world, player, npc, quest);
    if (attempt.status === 'done') return reward(world, player, quest, attempt);
    if (attempt.status !== 'failed') return result(attempt.status === 'active' ? 'under way' : 'rewarded earlier');
    saveAttempt(world, player, quest.id, undefined);
    renewTracker(world, player);
    return sayThen(world, player, quest.failure ?? [], () => result('failed'));
  },
});
