import { spawnSync } from 'node:child_process';
import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { PACKAGE_ROOT } from '../../sim/paths.ts';
import { runCli } from '../support/cli.ts';
import { writeFolder } from '../support/folders.ts';

/** As in a terminal: without what the npm and the vitest that run these tests have set. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) =>
    /^npm_/i.test(name)
      ? /^npm_config_(registry|cache|userconfig|.*proxy|cafile)$/i.test(name)
      : !/^(VITEST|NODE_ENV)/.test(name),
  ),
);

/** Runs a line that must succeed. */
export function shell(line: string, cwd: string) {
  const { status, stdout, stderr } = spawnSync(line, { cwd, env, shell: true, encoding: 'utf8' });
  expect(status, `${line}\n${stdout}\n${stderr}`).toBe(0);
  return { stdout, stderr };
}

export const NPM_INSTALL = 'npm install --prefer-offline --no-audit --no-fund';

/** A copy of the files that git would commit, with nothing built or installed. */
export function copyCheckout() {
  const folder = writeFolder({});
  const list = (flags) => shell(`git ls-files -z ${flags}`, PACKAGE_ROOT).stdout.split('\0');
  const deleted = list('--deleted');
  for (const file of list('--cached --others --exclude-standard')) {
    if (!deleted.includes(file)) cpSync(join(PACKAGE_ROOT, file), join(folder, file));
  }
  return folder;
}

/** The sources of an addon named `sample`, with a manifest that suits them. `packages` come from this checkout. */
export function writeAddon(files: Record<string, unknown>, packages: string[] = []) {
  const sides = Object.keys(files).flatMap((name) => /^src\/(server|client|ui)\./.exec(name)?.[1] ?? []);
  const manifest = [
    "fx_version 'cerulean'\ngame 'gta5'",
    ...sides.map((side) => `tallgrass_${side} 'dist/${side}.js'${side === 'server' ? '' : ` file 'dist/${side}.js'`}`),
    Object.keys(files).some((name) => name.startsWith('content/')) ? "tallgrass_content 'content'" : '',
  ].join('\n');
  const all = Object.entries({ 'fxmanifest.lua': manifest, 'node_modules/.keep': '', ...files });
  const folder = join(writeFolder(Object.fromEntries(all.map(([name, data]) => [`sample/${name}`, data]))), 'sample');
  for (const name of ['tallgrass', ...packages]) {
    const target = name === 'tallgrass' ? PACKAGE_ROOT : join(PACKAGE_ROOT, 'node_modules', name);
    symlinkSync(target, join(folder, 'node_modules', name), 'junction');
  }
  return folder;
}

export function build(folder: string) {
  expect(runCli(['build', folder])).toMatchObject({ status: 0, stderr: '' });
  return folder;
}

export function typecheck(folder: string) {
  shell(`node "${join(PACKAGE_ROOT, 'node_modules/typescript/bin/tsc')}"`, folder);
}
