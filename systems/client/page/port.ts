import type { PageMessage } from '../../../components/page.ts';
import { defineService } from '../../../ecs/index.ts';

export interface PagePort {
  /** Lost if the page is not listening. */
  post(message: PageMessage): void;
  /** Registers a NUI callback, once per name. The page gets `null` for an answer. */
  onCall(name: string, listener: (data: unknown) => void): void;
  /** This resource's one vote. Modules share it through `PageFocus`. */
  setFocus(hasKeyboard: boolean, hasCursor: boolean): void;
}

export const GamePage = defineService<PagePort>('GamePage');
