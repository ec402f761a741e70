import { Place } from '../../../components/place.ts';
import { Tracker } from '../../../components/quests.ts';
import type { Entity, World } from '../../../ecs/index.ts';
import { notifyPlayer } from '../dialogue/notices.ts';
import { contentsOf } from '../items/holders.ts';
import { Inventory } from '../items/inventory.ts';
import { Sky } from '../sky/sky.ts';
import { findQuest, type Goal, type Quest } from './definition.ts';
import { type GoalState, matches, type Progress, reachedGoals } from './goals.ts';
import { type Attempt, attemptAt, attemptsOf, saveAttempt } from './log.ts';
import { TEXTS } from './texts.ts';
import { distinctPeople } from './twins.ts';
import { renewTracker } from './views.ts';

export function conditionsHold(world: World, player: Entity, { conditions = [] }: Quest): boolean {
  return conditions.every(({ type, names }) => {
    // Where the player is is not known for a moment after joining, which must not fail a quest.
    const present = type === 'weather' ? [world.service(Sky).weather] : (world.get(player, Place)?.biomes ?? names);
    return names.some((name) => present.some((other) => other.toUpperCase() === name.toUpperCase()));
  });
}

export function reachedIn(quest: Quest, progress: Progress): GoalState[] {
  return [
    ...reachedGoals(quest.goals, progress, 'goal'),
    ...reachedGoals(quest.impediments ?? [], progress, 'impediment'),
  ];
}

/** The players online who are on this attempt together, with what each has saved of it. */
function groupOf(world: World, player: Entity, attempt: Attempt): [Entity, Attempt][] {
  if (attempt.group === undefined) return [[player, attempt]];
  const mates = world
    .query([Tracker])
    .entities()
    .filter((other) => {
      const theirs = attemptAt(world, other, attempt.id);
      return theirs?.group === attempt.group && theirs?.status !== 'failed';
    });
  return distinctPeople(world, [player, ...mates]).map((member) => [
    member,
    attemptAt(world, member, attempt.id) as Attempt,
  ]);
}

function countHeld(world: World, players: Entity[], goal: Goal): number {
  if (!world.findService(Inventory)) return 0;
  const rows = players.flatMap((player) => contentsOf(world, player));
  return rows.reduce((held, [itemName, count]) => held + (matches(goal, 'getItem', { itemName }) ? count : 0), 0);
}

/** `getItem` follows what is held, until it has opened further goals. Meeting one can open another. */
function recount(world: World, quest: Quest, players: Entity[], progress: Record<string, number>): void {
  const counted = new Set<string>();
  for (;;) {
    const next = reachedIn(quest, progress).find(
      ({ goal, key }) => goal.type.toLowerCase() === 'getitem' && !counted.has(key),
    );
    if (!next) return;
    counted.add(next.key);
    if (!next.isMet || next.goal.children.length === 0)
      progress[next.key] = Math.min(next.goal.count, countHeld(world, players, next.goal));
  }
}

function statusOf(
  world: World,
  quest: Quest,
  player: Entity,
  { progress, elapsedMs }: Pick<Attempt, 'progress' | 'elapsedMs'>,
): Attempt['status'] {
  const isImpeded = reachedGoals(quest.impediments ?? [], progress, 'impediment').some(
    ({ goal, isMet }) => isMet && goal.children.length === 0,
  );
  const isLate = Boolean(quest.limit) && elapsedMs >= (quest.limit ?? 0) * 60_000;
  if (isImpeded || isLate || !conditionsHold(world, player, quest)) return 'failed';
  return reachedGoals(quest.goals, progress, 'goal').every(({ isMet }) => isMet) ? 'done' : 'active';
}

export interface Step {
  /** An event, and how many times it happened. */
  event?: { name: string; fields: Record<string, unknown>; count: number };
  elapsedMs?: number;
}

function advance(world: World, player: Entity, quest: Quest, attempt: Attempt, { event, elapsedMs = 0 }: Step): void {
  const group = groupOf(world, player, attempt);
  // The furthest that anyone has come, so that a member who was away catches up.
  const progress: Record<string, number> = {};
  for (const [, theirs] of group)
    for (const [key, done] of Object.entries(theirs.progress)) progress[key] = Math.max(done, progress[key] ?? 0);
  for (const { goal, key, isMet } of event ? reachedIn(quest, progress) : []) {
    if (event && !isMet && matches(goal, event.name, event.fields))
      progress[key] = Math.min(goal.count, (progress[key] ?? 0) + event.count);
  }
  const isFinished = group.some(([, theirs]) => theirs.status !== 'active');
  const members = group.map(([member]) => member);
  if (!isFinished) recount(world, quest, members, progress);
  const elapsed = attempt.elapsedMs + (quest.limit ? elapsedMs : 0);
  const status = isFinished ? 'done' : statusOf(world, quest, player, { progress, elapsedMs: elapsed });
  for (const [member, theirs] of group) {
    const next = { ...theirs, progress, status, elapsedMs: member === player ? elapsed : theirs.elapsedMs };
    if (theirs.status !== 'active' || JSON.stringify(next) === JSON.stringify(theirs)) continue;
    saveAttempt(world, member, quest.id, next);
    if (status !== 'active')
      notifyPlayer(world, member, status === 'done' ? 'Success' : 'Error', TEXTS[status], quest.name, theirs.giver);
    if (status !== 'active' || JSON.stringify(progress) !== JSON.stringify(theirs.progress))
      renewTracker(world, member);
  }
}

/** Brings each quest that the player has under way up to date, for their group too. */
export function advanceQuests(world: World, player: Entity, step: Step = {}): void {
  for (const { id } of attemptsOf(world, player)) {
    // Read afresh, since a listener to an earlier quest's change may have moved this one on.
    const attempt = attemptAt(world, player, id);
    const quest = attempt?.status === 'active' ? findQuest(world, id) : undefined;
    if (attempt && quest) advance(world, player, quest, attempt, step);
  }
}
