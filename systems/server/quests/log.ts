import { QuestChanged, type QuestStatus } from '../../../components/quests.ts';
import type { LocalText } from '../../../components/text.ts';
import type { Entity, World } from '../../../ecs/index.ts';
import { defineRecord, Storage } from '../storage/records.ts';
import type { Progress } from './goals.ts';

export interface Attempt {
  id: string;
  status: QuestStatus;
  progress: Progress;
  /** Time in play, counted only for a quest with a limit. */
  elapsedMs: number;
  /** Shared by the players who took it together. */
  group?: string;
  giver: LocalText;
}

/** An attempt at a quest that content no longer has stays here untouched, in case the quest returns. */
const QuestRecord = defineRecord<Attempt[]>({
  name: 'quests',
  initial: () => [],
  isValid: (data) =>
    Array.isArray(data) &&
    data.every((one) => typeof one?.id === 'string' && typeof one.progress === 'object' && one.progress),
});

export function attemptsOf(world: World, player: Entity): readonly Attempt[] {
  return world.service(Storage).read(QuestRecord, player);
}

export function attemptAt(world: World, player: Entity, id: string): Attempt | undefined {
  return attemptsOf(world, player).find((attempt) => attempt.id === id);
}

/** Replaces or, with `undefined`, forgets the player's attempt, and announces a change of status. */
export function saveAttempt(world: World, player: Entity, id: string, attempt: Attempt | undefined): void {
  const all = attemptsOf(world, player);
  const before = attemptAt(world, player, id);
  const kept = before
    ? all.flatMap((other) => (other === before ? (attempt ?? []) : other))
    : [...all, ...(attempt ? [attempt] : [])];
  world.service(Storage).write(QuestRecord, player, kept);
  const status = attempt?.status ?? (before?.status === 'failed' ? undefined : 'abandoned');
  if (status && status !== before?.status) world.emit(QuestChanged, { player, quest: id, status });
}
