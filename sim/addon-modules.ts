import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import * as hud from '../api/hud.ts';
import * as shared from '../api/index.ts';
import * as server from '../api/server.ts';
import { DIRECTIVES } from '../components/addons.ts';
import { evaluateModules } from '../ecs/evaluate.ts';
import type { Module } from '../ecs/index.ts';
import type { HostOptions } from './host/index.ts';
import type { Resource } from './host/resources/resource.ts';

/** Lower-case globals that FiveM adds, and Node's that would print or keep the process alive. */
const SILENCED = `on onNet emit emitNet addEventListener addNetEventListener removeEventListener getPlayers setTick
  clearTick setTimeout setInterval setImmediate clearTimeout clearInterval clearImmediate console`.split(/\s+/);

/** Natives, `GlobalState` and their kin. A word that is none of them does no harm as an unused variable. */
const CAPITALISED_GLOBAL = /(?<![\w$.])[A-Z]\w+(?=\s*[(.[])/g;

/** Can be called, read and written to any depth, and does nothing. */
const inert: unknown = new Proxy(() => {}, {
  get(_, key) {
    if (key === Symbol.iterator) return () => [].values();
    return key === Symbol.toPrimitive ? () => '' : inert;
  },
  set: () => true,
  apply: () => inert,
});

/**
 * Evaluates an addon's server bundles for their declarations; no hook or system runs. There is no server yet, so natives
 * do nothing, except those with which a script reads its settings.
 */
export function readModules(resource: Resource, convars: NonNullable<HostOptions['convars']>): Module[] {
  const isOwn = (name: string): boolean => name === resource.name;
  const settings = {
    GetConvar: (name: string, fallback: string): string => String(convars[name] ?? fallback),
    GetConvarInt: (name: string, fallback: number): number => Number(convars[name] ?? fallback),
    GetCurrentResourceName: (): string => 'tallgrass',
    GetResourcePath: (name: string): string | null => (isOwn(name) ? resolve(resource.path) : null),
    LoadResourceFile: (name: string, file: string): string | null =>
      isOwn(name) ? (resource.read(file)?.toString() ?? null) : null,
  };
  return resource.values(DIRECTIVES.server).flatMap((file) => {
    const code = String(resource.read(file));
    const unknown = (code.match(CAPITALISED_GLOBAL) ?? []).filter((name) => !(name in globalThis));
    const globals = { ...Object.fromEntries([...SILENCED, ...unknown].map((name) => [name, inert])), ...settings };
    const global = new Proxy<Record<string | symbol, unknown>>(
      { ...globals, exports: inert },
      { get: (own, key) => own[key] ?? Reflect.get(globalThis, key) },
    );
    return evaluateModules<Module>(
      { resource: resource.name, file, code },
      {
        packages: { tallgrass: shared, 'tallgrass/server': server, 'tallgrass/hud': hud },
        globals: { ...globals, global, globalThis: global },
        fallback: createRequire(import.meta.url),
      },
    );
  });
}
