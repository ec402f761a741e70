import { defineService } from '../../../ecs/index.ts';

export interface DialoguePort {
  /** Registers the talk key, which players can rebind. */
  onTalkKey(listener: () => void): void;
  /** The name of the key that it is bound to now. */
  talkKey(): string;
  /** False while the player is dead or in the pause menu. */
  canAct(): boolean;
  runCommand(line: string): void;
  setWaypoint(x: number, y: number): void;
}

export const GameDialogue = defineService<DialoguePort>('GameDialogue');

export interface LanguagePort {
  /** The player's choice, the convar's and the game's, in that order. Any may be empty or no language at all. */
  preferences(): string[];
  /** Keeps the player's choice on their computer; `undefined` forgets it. */
  choose(locale: string | undefined): void;
  onCommand(listener: (word: string | undefined) => void): void;
}

export const GameLanguage = defineService<LanguagePort>('GameLanguage');
