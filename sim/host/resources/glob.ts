import { readdirSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import picomatch from 'picomatch';

/** The files under `root` that a manifest entry names, sorted. Only `*` and `**` are special. */
export function expandGlob(root: string, entry: string): string[] {
  const pattern = posix.normalize(entry);
  if (pattern.split('/').includes('..')) return [];
  if (!pattern.includes('*'))
    return statSync(join(root, pattern), { throwIfNoEntry: false })?.isFile() ? [pattern] : [];
  const base = pattern.slice(0, pattern.lastIndexOf('/', pattern.indexOf('*')) + 1);
  const depth = pattern.includes('**') ? Number.POSITIVE_INFINITY : pattern.slice(base.length).split('/').length;
  // FiveM reads `**.lua` as `**/*.lua`.
  const glob = pattern.replace(/[[\](){}?!+@]/g, '\\$&').replace(/\*\*(?=[^/])/g, '**/*');
  const matches = picomatch(glob, { dot: true });
  return [...walk(root, base, depth)].filter((path) => matches(path)).sort();
}

function* walk(root: string, folder: string, depth: number): Generator<string> {
  if (!statSync(join(root, folder), { throwIfNoEntry: false })?.isDirectory()) return;
  for (const name of readdirSync(join(root, folder))) {
    if (statSync(join(root, folder, name), { throwIfNoEntry: false })?.isFile()) yield folder + name;
    else if (depth > 1) yield* walk(root, `${folder}${name}/`, depth - 1);
  }
}
