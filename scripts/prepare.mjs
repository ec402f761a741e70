// @ts-check
// npm runs this for a pack, a git URL, an install in a clone, and every addon that links to this folder.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const hasSource = existsSync('vite.config.ts');
const isPacking = ['pack', 'publish'].includes(process.env.npm_command ?? '');
// Whoever runs setup.mjs builds afterwards, if they need to.
const isSettingUp = process.env.TALLGRASS_SETUP !== undefined;

if (hasSource && !isSettingUp && (isPacking || !existsSync('dist/THIRD-PARTY.md'))) {
  const vite = 'node_modules/vite/bin/vite.js';
  for (const args of [...(existsSync(vite) ? [] : [['scripts/setup.mjs']]), [vite, 'build']]) {
    // `npm pack` prints its result on stdout, for scripts to read.
    const { status } = spawnSync(process.execPath, args, { stdio: ['ignore', 2, 2] });
    if (status !== 0) process.exit(status ?? 1);
  }
}
