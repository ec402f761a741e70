// @ts-check
// Installs a folder's packages if its lock file has changed since they were. Plain JavaScript: nothing exists yet.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** @type {string} */
const folder = process.argv[2] ?? '.';
const stampFile = join(folder, 'node_modules', '.installed-from');
const stamp = createHash('sha256')
  .update(readFileSync(join(folder, 'package-lock.json')))
  .digest('hex');

if (!existsSync(stampFile) || readFileSync(stampFile, 'utf8') !== stamp) {
  // The shell is for Windows, where npm is a .cmd file.
  const { status } = spawnSync('npm ci --include=dev --no-global --no-dry-run --no-audit --no-fund', {
    cwd: folder,
    stdio: 'inherit',
    shell: true,
    env: { ...process.env, TALLGRASS_SETUP: '1' },
  });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stampFile, stamp);
}
