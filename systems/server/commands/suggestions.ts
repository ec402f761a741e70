import { PlayerLeft, PlayerReady } from '../../../components/player.ts';
import type { Command, Dispose, Entity, World } from '../../../ecs/index.ts';
import { Players } from '../players/roster.ts';
import { GameConsole } from './port.ts';

/**
 * Offers each arriving player the commands that need no ACE, and those whose ACE they hold. The result does the same for
 * a command that comes later, and gives a way to withdraw it.
 */
export function offerSuggestions(world: World, listCommands: () => Command[]): (command: Command) => Dispose {
  const [players, chat] = [world.service(Players), world.service(GameConsole)];
  const listening = new Map<Entity, number>();
  const mayUse = (player: Entity, { allow }: Command): boolean =>
    typeof allow !== 'object' || players.hasAce(player, allow.ace);

  function suggest(player: Entity, serverId: number, commands: Command[]): void {
    const suggestions = commands
      .filter((command) => mayUse(player, command))
      .map(({ name, help, parameters = {} }) => ({ name, help, parameters: Object.keys(parameters) }));
    if (suggestions.length > 0) chat.suggest(serverId, suggestions);
  }

  world.on(PlayerReady, ({ player }) => {
    const serverId = players.serverIdOf(player);
    if (serverId === undefined) return;
    listening.set(player, serverId);
    suggest(player, serverId, listCommands());
  });
  world.on(PlayerLeft, ({ player }) => listening.delete(player));
  return (command) => {
    for (const [player, serverId] of listening) suggest(player, serverId, [command]);
    return () => {
      for (const [player, serverId] of listening)
        if (mayUse(player, command)) chat.withdrawSuggestion(serverId, command.name);
    };
  };
}
