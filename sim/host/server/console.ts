import type { CommandLine } from '../scripting/commands.ts';
import type { Server } from './server.ts';

/** Who runs a command. The console itself has no principals and may run anything. */
export interface Caller {
  readonly source: number;
  readonly principals?: readonly string[];
}

/** The server's own commands. Each takes exactly the arguments that its function names. */
const BUILT_IN = new Map<string, (server: Server, ...args: string[]) => unknown>([
  ['start', (server, name) => server.resources.start(name)],
  ['stop', (server, name) => server.resources.stop(name)],
  ['restart', (server, name) => server.scripts.has(name) && server.resources.restart(name)],
  ['ensure', (server, name) => server.resources.restart(name)],
  ['set', (server, name, value) => server.setConvar(name, value, false)],
  ['setr', (server, name, value) => server.setConvar(name, value, true)],
  ['add_ace', (server, principal, object, verdict) => server.access.addAce(principal, object, verdict === 'allow')],
  ['add_principal', (server, child, parent) => server.access.addPrincipal(child, parent)],
  ['add_filesystem_permission', (server, writer, _write, owner) => server.writeGrants.add(`${writer}/${owner}`)],
]);

export function runCommand(server: Server, line: CommandLine, { source, principals }: Caller): void {
  const { name, args } = line;
  const builtIn = BUILT_IN.get(name.toLowerCase());
  if (!builtIn && !server.commands.has(name)) server.log('warn', `No such command ${name}.`);
  else if (principals && !server.access.allows(principals, `command.${name}`))
    server.log('warn', `Access denied for command ${name}.`);
  else if (!builtIn) server.commands.run(line, source);
  else if (args.length === builtIn.length - 1) builtIn(server, ...args);
  else server.log('warn', `Argument count mismatch for ${name} (passed ${args.length}, wanted ${builtIn.length - 1}).`);
}
