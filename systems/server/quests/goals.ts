import { toDashed } from '../../../loader/schemas/common.ts';
import type { Goal } from './definition.ts';

/** How far each goal has come, by its key. */
export type Progress = Readonly<Record<string, number>>;

export interface GoalState {
  goal: Goal;
  key: string;
  progress: number;
  isMet: boolean;
}

/**
 * The goals that are open or met. A key is made of what the goal waits for, not of its place or its words, so that an
 * author can reorder, reword and recount goals under a player without losing their progress.
 */
export function reachedGoals(goals: readonly Goal[], progress: Progress, prefix: string): GoalState[] {
  const repeats = new Map<string, number>();
  return goals.flatMap((goal) => {
    const filters = Object.entries(goal.filters).map((pair) => pair.join('=').toLowerCase());
    const name = `${prefix}/${[goal.type, ...filters.sort()].join(' ')}`;
    const repeat = repeats.get(name) ?? 0;
    repeats.set(name, repeat + 1);
    const key = repeat > 0 ? `${name} #${repeat}` : name;
    const state = {
      goal,
      key,
      progress: Math.min(progress[key] ?? 0, goal.count),
      isMet: (progress[key] ?? 0) >= goal.count,
    };
    return state.isMet ? [state, ...reachedGoals(goal.children, progress, key)] : [state];
  });
}

const isSame = (a: unknown, b: unknown): boolean =>
  toDashed(String(a)) === toDashed(String(b)) && (typeof a !== 'number' || a === Number(b));

function passes(name: string, wanted: unknown, fields: Map<string, unknown>): boolean {
  const [, test, field] = (fields.has(name) ? undefined : /^(not|min|max)(.+)/.exec(name)) ?? ['', '', name];
  const values = [fields.get(field) ?? []].flat();
  if (test === 'min') return values.some((value) => Number(value) >= Number(wanted));
  if (test === 'max') return values.some((value) => Number(value) <= Number(wanted));
  return values.some((value) => isSame(value, wanted)) !== (test === 'not');
}

/** Names and values match in any letter case. `notX`, `minX` and `maxX` negate and bound the field `x`. */
export function matches({ type, filters }: Goal, event: string, fields: Record<string, unknown>): boolean {
  if (type.toLowerCase() !== event.toLowerCase()) return false;
  const byName = new Map(Object.entries(fields).map(([name, value]) => [name.toLowerCase(), value]));
  return Object.entries(filters).every(([name, wanted]) => passes(name.toLowerCase(), wanted, byName));
}
