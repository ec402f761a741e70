import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../../dist/cli/tallgrass.js', import.meta.url));

/** Runs the built `tallgrass` command to its end. */
export function runCli(args: string[], options: { cwd?: string } = {}) {
  if (!existsSync(CLI)) throw new Error('The command is not built. Run `npm run build` first.');
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [CLI, ...args], {
    ...options,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (error) throw error;
  return { status, stdout, stderr };
}
