import type { ConsolePort } from '../../systems/server/commands/port.ts';
import { asPlainText, logToConsole } from '../shared/console.ts';

export const consolePort: ConsolePort = {
  register(name, isRestricted, run) {
    RegisterCommand(name, (caller: number, words: string[]) => run(Number(caller), words), isRestricted);
  },
  reply(serverId, text) {
    if (serverId === 0) logToConsole('info', text);
    else emitNet('chat:addMessage', serverId, { args: ['Tallgrass', asPlainText(text)] });
  },
  suggest(serverId, suggestions) {
    const forChat = suggestions.map(({ name, help, parameters }) => ({
      name: `/${name}`,
      help,
      params: parameters.map((parameter) => ({ name: parameter, help: '' })),
    }));
    emitNet('chat:addSuggestions', serverId, forChat);
  },
  withdrawSuggestion: (serverId, name) => emitNet('chat:removeSuggestion', serverId, `/${name}`),
};
