import { type Command, defineModule, type World } from '../../../ecs/index.ts';
import { NameTable } from '../../shared/name-table.ts';
import { type Checked, validate, validateArguments } from '../../shared/validation.ts';
import { Gates } from '../network/gate.ts';
import { Players } from '../players/roster.ts';
import { GameConsole } from './port.ts';
import { offerSuggestions } from './suggestions.ts';

function usageOf({ name, usage, parameters = {} }: Command): string {
  const words = Object.entries(parameters).map(([parameter, schema]) =>
    validate(schema, undefined).problem === undefined ? `[${parameter}]` : `<${parameter}>`,
  );
  return usage ?? [`/${name}`, ...words].join(' ');
}

function readArguments({ parameters = {}, rest }: Command, words: string[]): Checked<Record<string, unknown>> {
  const count = Object.keys(parameters).length;
  if (words.length <= count) return validateArguments(parameters, words);
  if (!rest) return { problem: 'There are too many words.' };
  return validateArguments(parameters, [...words.slice(0, count - 1), words.slice(count - 1).join(' ')]);
}

function execute(world: World, command: Command, serverId: number, words: string[]): void {
  const { name } = command;
  const gate = world.service(Gates);
  const player = world.service(Players).entityOf(serverId);
  const reply = (text: string): void => world.service(GameConsole).reply(serverId, text);
  if (serverId !== 0 && player === undefined) return;
  const reason = player && gate.check(world, player, command);
  if (player && reason) {
    reply(gate.refuse({ player, kind: 'command', name }, reason));
    return;
  }
  const checked = readArguments(command, words);
  if (checked.problem === undefined) {
    const fail = (error: unknown): void => {
      world.report(`The command "${name}"`, error);
      if (player) reply("The command failed. The server's console says why.");
    };
    try {
      const result = command.run(world, { player, args: checked.value, reply });
      if (result instanceof Promise) result.catch(fail);
    } catch (error) {
      fail(error);
    }
    return;
  }
  if (player) gate.refuse({ player, kind: 'command', name }, 'invalid');
  reply(`${checked.problem.replace(/\.?$/, '.')} Usage: ${usageOf(command)}`);
}

const nobody = (): boolean => false;

function describeChange(name: string, isRestricted: boolean): string {
  return isRestricted
    ? `FiveM granted command.${name} to everyone while "${name}" was open, so only the console can use it until the server restarts.`
    : `FiveM still asks for the ACE command.${name}, as "${name}" did at first. Restart Tallgrass to open it.`;
}

/** Registers every module's `commands`, behind the same guards as requests. */
export const commandsModule = defineModule({
  name: 'commands',
  onModuleInit(world) {
    const table = new NameTable<Command>('command');
    /** Whether each name was registered as restricted. FiveM can neither withdraw a command nor change that. */
    const registered = new Map<string, boolean>();
    const suggest = offerSuggestions(world, () => table.items());
    world.eachModule((module, owner) => {
      for (const command of module.commands ?? []) {
        const key = command.name.toLowerCase();
        const allow = command.allow ?? { ace: `command.${command.name}` };
        // FiveM grants `command.NAME` to everyone for an unrestricted command, so one that relies on it is restricted.
        const isRestricted = typeof allow === 'object' && allow.ace.toLowerCase() === `command.${key}`;
        const wasRestricted = registered.get(key) ?? isRestricted;
        const guarded = { ...command, allow: isRestricted && !wasRestricted ? nobody : allow };
        if (!table.add(key, guarded, owner)) continue;
        owner.onStop(suggest(guarded));
        if (wasRestricted !== isRestricted) owner.log.warn(describeChange(command.name, isRestricted));
        if (registered.has(key)) continue;
        registered.set(key, isRestricted);
        world.service(GameConsole).register(command.name, isRestricted, (serverId, words) => {
          const entry = table.get(key);
          entry?.owner.attempt(`The command "${key}"`, () => execute(entry.owner, entry.item, serverId, words));
        });
      }
    });
  },
});
