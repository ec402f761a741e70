import type { Entity, World } from '../../../ecs/index.ts';
import type { SpawnEntry } from '../../../loader/definitions.ts';
import type { Point } from '../../shared/geometry.ts';
import type { Conditions } from './spawn-table.ts';

/** Where and when a spawn is being considered. */
export interface SpawnContext extends Conditions, Point {
  bucket: number;
  zones: readonly string[];
  /** The player whom it is for. Absent when a tool asks for the odds. */
  player?: Entity;
}

/** A further say in which species spawn. It is asked only about entries that are eligible otherwise. */
export interface SpawnRule {
  /** Shown as the reason when it excludes a species. */
  readonly name: string;
  /** A condition: `false` excludes the entry. */
  allows?(world: World, entry: SpawnEntry, context: SpawnContext): boolean;
  /** A modifier: multiplies the entry's weight within its tier. */
  weigh?(world: World, entry: SpawnEntry, context: SpawnContext): number;
}

export function defineSpawnRule(rule: SpawnRule): SpawnRule {
  return rule;
}

declare module '../../../ecs/module.ts' {
  interface Module {
    /** Server only. */
    readonly spawnRules?: readonly SpawnRule[];
  }
}

/** The rule's multiplier. One that throws or gives nonsense is reported, and has no say. */
export function consult(owner: World, rule: SpawnRule, entry: SpawnEntry, context: SpawnContext): number {
  try {
    const factor = rule.allows && !rule.allows(owner, entry, context) ? 0 : (rule.weigh?.(owner, entry, context) ?? 1);
    if (Number.isFinite(factor) && factor >= 0) return factor;
    throw new Error(`It gave ${factor} for ${entry.name}. A weight is a number from 0 up.`);
  } catch (error) {
    owner.report(`The spawn rule "${rule.name}"`, error);
    return 1;
  }
}
