import { EVERYONE } from '../../server/access.ts';
import { type NativeTable, serverNative as native } from '../native.ts';

export const commandNatives: NativeTable = {
  RegisterCommand: native(['string', 'func', 'bool'], 'void', (script, name, handler, isRestricted) => {
    script.side.commands.register(script, name, handler);
    if (!isRestricted) script.side.access.addAce(EVERYONE, `command.${name}`, true);
  }),
  IsPlayerAceAllowed: native(['player', 'string'], 'bool', ({ side }, id, object) => {
    const player = side.players.find(id);
    return player !== undefined && side.access.allows(player.principals, object);
  }),
  SetConvar: native(['string', 'string'], 'void', ({ side }, name, value) => side.setConvar(name, value, false)),
  SetConvarReplicated: native(['string', 'string'], 'void', ({ side }, name, value) =>
    side.setConvar(name, value, true),
  ),
};
