import { readdirSync } from 'node:fs';
import picomatch from 'picomatch';
import { ContentLoader } from '../../loader/load.ts';
import type { ContentFilesPort } from '../../systems/server/content/keeper.ts';

function pathIn(resource: string, path: string): string {
  const root: string | null = GetResourcePath(resource);
  if (!root)
    throw new Error(`There is no resource "${resource}". Check the name in tallgrass_content, then "refresh".`);
  return path ? `${root}/${path}` : root;
}

function listScripts(root: string, folder = ''): string[] {
  return readdirSync(`${root}/${folder}`, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
    if (entry.isDirectory()) return listScripts(root, `${folder}${entry.name}/`);
    return /\.uri$/i.test(entry.name) ? [folder + entry.name] : [];
  });
}

export function createContentPort(): ContentFilesPort {
  const loader = new ContentLoader();
  return {
    // A folder of this resource, or `@resource` or `@resource/folder` of another.
    mainFolder() {
      const [, other, folder = ''] = /^(?:@([^/]+)\/?)?(.*)$/.exec(GetConvar('tallgrass_content', 'content')) ?? [];
      return pathIn(other ?? GetCurrentResourceName(), folder);
    },
    pathIn,
    findScripts(resource, patterns) {
      // In a manifest, `**.uri` reaches into folders too.
      const matches = picomatch(
        patterns.map((pattern) => pattern.replace(/\*\*(?=[^/])/g, '**/*')),
        { nocase: true },
      );
      const root = pathIn(resource, '');
      return listScripts(root)
        .filter((file) => matches(file))
        .sort()
        .map((file) => `${root}/${file}`);
    },
    load: (options) => loader.load(options),
  };
}
