import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** Names that only a content folder holds. Other tools have a `config.json` or a `biome.json` too. */
const LANDMARKS = ['pokemon-spawn.json', 'onlyserverconfig.json'];

/** What is checked together with `file`: the content folder around it, else its resource or workspace, if it has any. */
export function contentAround(file: string, workspaces: readonly string[]): string | undefined {
  let landmark: string | undefined;
  let workspace: string | undefined;
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    const holds = (name: string): boolean => existsSync(join(folder, name));
    if (holds('fxmanifest.lua')) return landmark ?? folder;
    if (basename(folder).toLowerCase() === 'content') return folder;
    if (!workspace && LANDMARKS.some(holds)) landmark = folder;
    if (workspaces.includes(folder)) workspace ??= folder;
  }
  return landmark ?? workspace;
}
