// `tallgrass/testing`: the built resource and built addons on the headless host, with a clock that the test moves.
import { formatDiagnostic } from '../loader/index.ts';
import { withoutColours } from './console-text.ts';
import { RESOURCE, startSession } from './session.ts';
import { componentsOn } from './testing/components.ts';
import { joinPlayer } from './testing/player.ts';
import type { TestWorld, WorldOptions } from './testing/types.ts';

export type { PlayerOptions, TestPlayer, TestWorld, WorldOptions } from './testing/types.ts';

/** Rejects if an addon is missing or is not built. */
export async function startWorld({ addons, content, seed, convars }: WorldOptions = {}): Promise<TestWorld> {
  const logs: string[] = [];
  const session = await startSession({
    ...{ addons, content, seed, convars },
    onLog: ({ text }) => logs.push(withoutColours(text)),
  });
  const { host } = session;
  const contentErrors = session.diagnostics.filter(({ severity }) => severity === 'error').map(formatDiagnostic);
  return {
    ...componentsOn(host),
    join: (options) => joinPlayer(session, options),
    advance: (ms) => host.advance(ms),
    command(line) {
      const from = logs.length;
      host.command(line);
      return logs.slice(from).join('\n');
    },
    callExport: (name, ...args) => host.callExport(RESOURCE, name, ...args),
    logs: () => [...logs],
    failures: () => [...contentErrors, ...session.failures().map(withoutColours)],
    close: () => session.close(),
  };
}
