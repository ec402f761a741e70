import { existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** No package.json: FXServer's yarn resource would try to install it on every start. */
const SHIPPED = [
  'fxmanifest.lua',
  'fivem/unbuilt.lua',
  'import.lua',
  'lua',
  'dist/server.js',
  'dist/client.js',
  'dist/ui',
  'dist/THIRD-PARTY.md',
  'content',
  'schemas',
  '.vscode/settings.json',
  'docs',
  'README.md',
  'LICENSE',
  'NOTICE.md',
];

/** The files of the ready resource, relative to `root`, with forward slashes. */
export function listResourceFiles(root: string, paths: readonly string[] = SHIPPED): string[] {
  return paths.flatMap((path) => {
    if (!statSync(join(root, path)).isDirectory()) return [path];
    return listResourceFiles(
      root,
      readdirSync(join(root, path))
        .sort()
        .map((name) => `${path}/${name}`),
    );
  });
}

/** FXServer's yarn resource runs an install on any resource whose package.json is newer than this marker. */
export function markInstalled(root: string): void {
  if (existsSync(join(root, 'package.json'))) writeFileSync(join(root, '.yarn.installed'), '');
}
