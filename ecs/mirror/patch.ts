import type { Entity } from '../entity.ts';

/** One component of one entity: its new values, or `null` when it is gone. Plain JSON, so it can cross to the page. */
export type MirrorEntry = [entity: Entity, component: string, values: Record<string, unknown> | null];

export interface MirrorPatch {
  /** The entries are everything there is; forget the rest. */
  isSnapshot: boolean;
  entries: MirrorEntry[];
}
