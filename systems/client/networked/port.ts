import type { Order } from '../../../components/networked.ts';
import { defineService, type ValuesOf } from '../../../ecs/index.ts';

export type OrderValues = ValuesOf<typeof Order>;

/** This client's copies of networked entities. */
export interface ClonesPort {
  /** `undefined` while it is out of scope. */
  handleOf(netId: number): number | undefined;
  labelOf(handle: number): unknown;
  /** False for a handle that is gone. */
  owns(handle: number): boolean;
  /** The game may refuse, and takes a moment. */
  askFor(handle: number): void;
  /** Sets what a change of owner may have lost. */
  takeOver(ped: number): void;
  carryOut(ped: number, order: OrderValues, subject: number): void;
  isCarryingOut(ped: number, kind: OrderValues['kind']): boolean;
  stop(ped: number): void;
}

export const Clones = defineService<ClonesPort>('Clones');
