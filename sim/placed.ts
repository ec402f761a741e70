import type { LocalText } from '../components/text.ts';
import type { Content } from '../loader/definitions.ts';
import type { Placement } from '../systems/server/npcs/placement.ts';

export interface Placed extends Placement {
  position: NonNullable<Placement['position']>;
  name: string;
  label: LocalText;
  model?: string;
  isProp: boolean;
}

/** The definitions that stand somewhere in the world. */
export function placedIn({ definitions }: Content): Placed[] {
  return definitions
    .filter(({ attributes }) => attributes.position)
    .map(({ kind, id, attributes }) => ({ name: id, label: id, ...attributes, isProp: kind === 'OBJECT' }) as Placed);
}
