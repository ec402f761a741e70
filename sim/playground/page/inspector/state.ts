import type { Inspection, Target } from '../../inspection-protocol.ts';
import type { Point } from '../../protocol.ts';

export const VIEWS = ['Selection', 'Refusals', 'Systems', 'Zone'] as const;

export const OVERLAYS = ['Biomes', 'Levels', 'Zones', 'Blocked'] as const;

export type Overlay = (typeof OVERLAYS)[number];

/** A zone that is being drawn. Fields hold what was typed. */
export interface Draft {
  points: Point[];
  name: string;
  biome: string;
  minLevel: string;
  maxLevel: string;
  noSpawn: boolean;
}

/** What the Inspector's panel and the map share. */
export interface InspectorState {
  isOpen: boolean;
  view: (typeof VIEWS)[number];
  overlays: readonly Overlay[];
  target?: Target;
  draft: Draft;
}

export interface Inspector extends InspectorState {
  /** The server's last answer. */
  inspection?: Inspection;
  change(changes: Partial<InspectorState>): void;
}

export const CLOSED: InspectorState = {
  isOpen: false,
  view: 'Selection',
  overlays: ['Zones'],
  draft: { points: [], name: 'New zone', biome: '', minLevel: '', maxLevel: '', noSpawn: false },
};

export const isDrawing = ({ isOpen, view }: InspectorState): boolean => isOpen && view === 'Zone';

/** With the Inspector closed, the map shows zones alone. */
export const shows = (state: InspectorState, overlay: Overlay): boolean =>
  (state.isOpen ? state : CLOSED).overlays.includes(overlay);
