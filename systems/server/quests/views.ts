import { type QuestDetails, type QuestSummary, Tracker } from '../../../components/quests.ts';
import type { Entity, World } from '../../../ecs/index.ts';
import { describeItem } from '../items/catalogue.ts';
import { findQuest, type Quest } from './definition.ts';
import { reachedGoals } from './goals.ts';
import { type Attempt, attemptsOf } from './log.ts';
import { connectionsOf } from './twins.ts';

function summarise(world: World, quest: Quest, { id, status, progress, elapsedMs, giver }: Attempt): QuestSummary {
  const goals = reachedGoals(quest.goals, progress, 'goal').map(
    ({ goal: { label, type, filters, count }, progress: done }) => ({
      label: label ?? [type, ...Object.values(filters)].join(' '),
      progress: done,
      count,
    }),
  );
  const endsAt = quest.limit && status === 'active' ? world.time + quest.limit * 60_000 - elapsedMs : undefined;
  return { id, name: quest.name, status, goals, endsAt, giver };
}

function known(world: World, player: Entity): { quest: Quest; attempt: Attempt }[] {
  return attemptsOf(world, player).flatMap((attempt) => {
    const quest = findQuest(world, attempt.id);
    return quest ? [{ quest, attempt }] : [];
  });
}

export const canAbandon = (quest: Quest, { status }: Attempt): boolean =>
  status === 'failed' || (status === 'active' && !quest.unstoppable);

export function readJournal(world: World, player: Entity): QuestDetails[] {
  return known(world, player).map(({ quest, attempt }) => {
    const { description, author, duration, profile, category, theme, coords, rewards = [] } = quest;
    return {
      ...summarise(world, quest, attempt),
      ...{ description, author, duration, profile, category, theme, coords },
      rewards: rewards.map((goods) => ({
        quantity: goods.quantity,
        label: goods.type === 'item' ? describeItem(world, goods.name).label : undefined,
      })),
      canAbandon: canAbandon(quest, attempt),
    };
  });
}

/** A player with nothing to track has no `Tracker`, and so costs the quest systems nothing. */
export function showTracker(world: World, player: Entity): void {
  const quests = known(world, player)
    .filter(({ attempt }) => attempt.status !== 'rewarded')
    .map(({ quest, attempt }) => summarise(world, quest, attempt));
  if (quests.length === 0) world.remove(player, Tracker);
  else if (JSON.stringify(quests) !== JSON.stringify(world.get(player, Tracker)?.quests))
    world.set(player, Tracker, { quests });
}

/** After a change to the player's record. */
export function renewTracker(world: World, player: Entity): void {
  for (const connection of connectionsOf(world, player)) showTracker(world, connection);
}
