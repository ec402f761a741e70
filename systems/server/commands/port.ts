import { defineService } from '../../../ecs/index.ts';

export interface Suggestion {
  name: string;
  help: string;
  parameters: string[];
}

/** The server console is caller 0. */
export interface ConsolePort {
  /** FiveM cannot withdraw a command, so each name is registered once. A restricted one needs `command.NAME`. */
  register(name: string, isRestricted: boolean, run: (serverId: number, words: string[]) => void): void;
  reply(serverId: number, text: string): void;
  suggest(serverId: number, suggestions: Suggestion[]): void;
  withdrawSuggestion(serverId: number, name: string): void;
}

export const GameConsole = defineService<ConsolePort>('GameConsole');
