import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { LuaFactory } from 'wasmoon';
import { DIRECTIVES, uriPatternsOf } from '../components/addons.ts';
import type { Module } from '../ecs/index.ts';
import { messageOf } from '../ecs/log.ts';
import type { Terms } from '../loader/terms.ts';
import { termsOf } from '../systems/server/content/terms.ts';
import { SERVER_MODULES } from '../systems/server/modules.ts';
import { readModules } from './addon-modules.ts';
import type { HostOptions } from './host/index.ts';
import { expandGlob } from './host/resources/glob.ts';
import { Resource } from './host/resources/resource.ts';

/** The names under which a session runs resources of its own. */
export const RESERVED_NAME = /^tallgrass(?:-content|-widgets)?$/i;

/** What the tools know of an addon before it runs. */
export interface Addon {
  name: string;
  folder: string;
  /** Its server modules, which say what content may use. */
  modules: Module[];
  contentPaths: string[];
}

/** A folder as a resource, with its manifest read. */
export async function openResource(folder: string): Promise<Resource> {
  if (!existsSync(join(folder, 'fxmanifest.lua'))) {
    const problem = existsSync(folder) ? `${resolve(folder)} has no fxmanifest.lua` : `There is no folder ${folder}`;
    throw new Error(`${problem}. Give the folder of an addon, or make one with "tallgrass new NAME".`);
  }
  const resource = new Resource(basename(resolve(folder)).replace(/^\W|[^\w.-]/g, '_'), folder);
  resource.readManifest(await new LuaFactory().getLuaModule());
  return resource;
}

function assertBuilt(resource: Resource): void {
  const { name, path } = resource;
  const bundles = [DIRECTIVES.server, DIRECTIVES.client, DIRECTIVES.ui].flatMap((key) => resource.values(key));
  const missing = bundles.find((file) => !resource.read(file));
  if (missing) throw new Error(`The addon ${name} is not built: ${missing} is missing. Run "tallgrass build ${path}".`);
}

function contentPathsOf(resource: Resource): string[] {
  const scripts = uriPatternsOf((directive) => resource.values(directive))
    .flatMap((pattern) => expandGlob(resource.path, pattern))
    .filter((file) => /\.uri$/i.test(file) && !/(?:^|\/)(?:\.|node_modules\/)/.test(file));
  return [...resource.values(DIRECTIVES.content), ...scripts.sort()].map((path) => join(resource.path, path));
}

/** Throws if one is missing, is not built, or fails as it loads. */
export async function openAddons(
  folders: readonly string[] = [],
  convars: HostOptions['convars'] = {},
): Promise<Addon[]> {
  const addons: Addon[] = [];
  for (const folder of folders) {
    const resource = await openResource(folder);
    const { name } = resource;
    const namesake = addons.find((addon) => addon.name === name);
    if (namesake && resolve(namesake.folder) === resolve(folder)) continue;
    if (namesake || RESERVED_NAME.test(name)) {
      throw new Error(`${folder} would run as "${name}", and so does ${namesake?.folder ?? 'Tallgrass'}. Rename it.`);
    }
    assertBuilt(resource);
    try {
      addons.push({ name, folder, modules: readModules(resource, convars), contentPaths: contentPathsOf(resource) });
    } catch (error) {
      throw new Error(`The server code of the addon ${name} failed as it loaded: ${messageOf(error)}`, {
        cause: error,
      });
    }
  }
  return addons;
}

/** What to load so as to read content as a server with these addons does. */
export function withAddons(paths: readonly string[], addons: readonly Addon[]): Required<Terms> & { paths: string[] } {
  return {
    paths: [...paths, ...addons.flatMap(({ contentPaths }) => contentPaths)],
    ...termsOf([...SERVER_MODULES, ...addons.flatMap(({ modules }) => modules)]),
  };
}
