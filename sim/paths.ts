import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** This file runs from the source tree in tests and from `dist/` otherwise, so it looks upwards for the manifest. */
function findRoot(folder: string): string {
  if (existsSync(join(folder, 'fxmanifest.lua'))) return folder;
  if (dirname(folder) === folder) throw new Error('This copy of Tallgrass has no fxmanifest.lua. Install it again.');
  return findRoot(dirname(folder));
}

export const PACKAGE_ROOT = findRoot(dirname(fileURLToPath(import.meta.url)));
export const SHIPPED_CONTENT = join(PACKAGE_ROOT, 'content');
