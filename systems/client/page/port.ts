import type { Reply } from '../../../components/page.ts';
import { defineService } from '../../../ecs/index.ts';

export interface PagePort {
  /** Takes a `PageMessage` as JSON. Lost if the page is not listening. */
  post(json: string): void;
  /** Registers a NUI callback. FiveM cannot withdraw one, so each name is registered once. */
  onCall(name: string, listener: (data: unknown, respond: (reply: Reply) => void) => void): void;
  /** This resource's one vote. Modules share it through `Focus`. */
  setFocus(hasKeyboard: boolean, hasCursor: boolean, keepsInput: boolean): void;
  /** For this frame. */
  disableControls(group: 'movement' | 'camera' | 'actions'): void;
  /** Whether the owner has asked for a log of all that crosses the bus. */
  isDebugging(): boolean;
}

export const GamePage = defineService<PagePort>('GamePage');
