import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Nui } from '../host/index.ts';
import { PACKAGE_ROOT } from '../paths.ts';
import { NUI_PATH } from './protocol.ts';
import type { Site } from './server.ts';

const PAGE_FOLDER = join(PACKAGE_ROOT, 'dist', 'playground');

/** Runs ahead of the NUI's own scripts; see `nui-frame.tsx`. */
const FURNISH = '<script>parent.furnishNui?.(window)</script>';

/** The playground's page and the files that the manifest lists. Both are looked up by name, never on the disk. */
export function siteFiles(nui: Nui): Site['file'] {
  if (!existsSync(PAGE_FOLDER)) throw new Error('The playground is not built. Run `npm run build` first.');
  const own = new Map(
    readdirSync(PAGE_FOLDER, { recursive: true, encoding: 'utf8' })
      .filter((name) => statSync(join(PAGE_FOLDER, name)).isFile())
      .map((name) => [`/${name.replaceAll('\\', '/')}`, readFileSync(join(PAGE_FOLDER, name))]),
  );
  return (path) => {
    if (!path.startsWith(NUI_PATH)) return own.get(path);
    const name = path.slice(NUI_PATH.length);
    const file = nui.readFile(name);
    return name === nui.pagePath ? file?.toString().replace(/<script|$/, `${FURNISH}$&`) : file;
  };
}
