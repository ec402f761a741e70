import type { LocalText } from '../../../components/text.ts';
import type { Entity, World } from '../../../ecs/index.ts';
import { toText } from '../../../loader/uri/expression/index.ts';
import { NAME } from '../../../loader/uri/syntax/phrase.ts';
import { param } from '../../../loader/uri/vocabulary.ts';
import { Conversations } from '../dialogue/conversations.ts';
import { notifyPlayer, phraseFor } from '../dialogue/notices.ts';
import { Inventory } from '../items/inventory.ts';
import { type ActionContext, defineAction, type Suspension } from '../trees/action.ts';
import { findQuest, groupSize, type Quest } from './definition.ts';
import { type Attempt, attemptAt, saveAttempt } from './log.ts';
import { QuestOffers } from './offers.ts';
import { advanceQuests } from './progress.ts';
import { begin, candidatesFor, couldStart, isEligible } from './starting.ts';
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

const VARIABLE = new RegExp(`\\$(${NAME})`, 'gu');

type Next = number | Suspension;

/** A definition's texts are compiled whole, so their variables are filled in here. An unset one stays as written. */
function fill(text: string, talk: ActionContext): string {
  return text.replace(VARIABLE, (written, name) => (talk.get(name) === undefined ? written : toText(talk.get(name))));
}

function sayThen(world: World, talk: ActionContext, [first, ...rest]: readonly LocalText[], then: () => Next): Next {
  if (first === undefined) return then();
  const text = fill(phraseFor(world, talk.player, first), talk);
  return world.service(Conversations).put(talk.player, { type: 'tell', text }, () => sayThen(world, talk, rest, then));
}

/** The reward and its record are one step, before any line is shown, so that no interruption can repeat or lose it. */
function reward(world: World, talk: ActionContext, quest: Quest, attempt: Attempt): Next {
  const { player } = talk;
  // With the items module off, the owner pays on `tallgrass:questChanged`.
  const outcome = world.findService(Inventory)?.transfer({ player, give: quest.rewards }) ?? 'done';
  if (outcome === 'invalid') {
    const problem = `The quest "${quest.id}" rewards an item that content lacks. Add it to items.json.`;
    // Reported rather than logged, since a player can ask again as often as they like.
    world.report(`The reward of "${quest.id}"`, problem);
  }
  if (outcome !== 'done') {
    notifyPlayer(world, player, 'Warn', outcome === 'invalid' ? TEXTS.noReward : TEXTS.noRoom);
    return result('under way');
  }
  saveAttempt(world, player, quest.id, { ...attempt, status: 'rewarded' });
  renewTracker(world, player);
  notifyPlayer(world, player, 'Success', TEXTS.rewarded, quest.name);
  return sayThen(world, talk, quest.success ?? [], () => result('rewarded now'));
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

function offer(world: World, talk: ActionContext, quest: Quest): Next {
  const { player, npc } = talk;
  const everyone = [player, ...candidatesFor(world, player, npc, quest)];
  if (!isEligible(world, player, quest) || !couldStart(world, everyone, quest)) return result('cannot start');
  const text = phraseFor(world, player, TEXTS.offer, quest.name);
  const options = [TEXTS.accept, TEXTS.decline].map((option) => phraseFor(world, player, option));
  return sayThen(world, talk, quest.context ?? [], () =>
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
  run(world, args, talk) {
    const { player } = talk;
    const quest = findQuest(world, args.quest);
    if (!quest) return result('cannot start');
    advanceQuests(world, player);
    const attempt = attemptAt(world, player, quest.id);
    if (!attempt) return offer(world, talk, quest);
    if (attempt.status === 'done') return reward(world, talk, quest, attempt);
    if (attempt.status !== 'failed') return result(attempt.status === 'active' ? 'under way' : 'rewarded earlier');
    saveAttempt(world, player, quest.id, undefined);
    renewTracker(world, player);
    return sayThen(world, talk, quest.failure ?? [], () => result('failed'));
  },
});
