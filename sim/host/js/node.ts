import { readFileSync, rmSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import os from 'node:os';
import { dirname, join } from 'node:path';
import vm from 'node:vm';
import type { Script } from '../scripting/script.ts';
import type { Server } from '../server/server.ts';
import type { Codec } from './codec.ts';
import type { ScriptFunction } from './realm.ts';
import { FileSandbox } from './sandbox.ts';

const BORROWED = [
  'AbortController',
  'Buffer',
  'EventTarget',
  'TextDecoder',
  'TextEncoder',
  'URL',
  'URLSearchParams',
  'atob',
  'btoa',
  'performance',
  'structuredClone',
] as const;

/** Node's modules make their values in the host's realm; in FiveM those would be the script's own. */
const SHARED_CLASSES = ['Array', 'ArrayBuffer', 'Error', 'Uint8Array'] as const;

/** What Node adds to a server script's globals. */
export function nodeGlobals(script: Script<Server>, codec: Codec, context: vm.Context): object {
  for (const name of SHARED_CLASSES) acceptInstances(context[name], globalThis[name]);
  const queueMicrotask = (fn: ScriptFunction, ...args: unknown[]): void =>
    void codec.realm.Promise.resolve().then(codec.realm.own(() => fn(...args)));
  const { platform, arch, version, versions, hrtime, memoryUsage } = process;
  const ownProcess = { env: {}, platform, arch, version, versions, hrtime, memoryUsage, nextTick: queueMicrotask };
  return {
    ...Object.fromEntries(BORROWED.map((name) => [name, globalThis[name]])),
    queueMicrotask,
    process: ownProcess,
    require: createSandboxedRequire(script, codec, context, ownProcess),
  };
}

function acceptInstances(own: ScriptFunction, foreign: { prototype: object }): void {
  const descends = Function.prototype[Symbol.hasInstance];
  Object.defineProperty(own, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      return descends.call(this, value) || (this === own && descends.call(foreign, value));
    },
  });
}

function createSandboxedRequire(
  script: Script<Server>,
  codec: Codec,
  context: vm.Context,
  ownProcess: object,
): ScriptFunction {
  const root = script.resource.path;
  const sandbox = new FileSandbox(script, codec.realm);
  const temporary = join(root, '.tmp');
  const forbidden = (what: string): object =>
    new Proxy(
      {},
      {
        get: () =>
          function refuse(): never {
            throw script.violation(new codec.realm.Error(`The sandbox does not allow ${what}.`));
          },
      },
    );
  const tmpdir = (): string => {
    sandbox.fs.mkdirSync(temporary, { recursive: true });
    script.cleanups.push(() => rmSync(temporary, { recursive: true, force: true }));
    return temporary;
  };
  const replaced: Record<string, unknown> = {
    fs: sandbox.fs,
    'fs/promises': sandbox.fs.promises,
    os: { ...os, tmpdir },
    process: ownProcess,
    child_process: forbidden('child processes'),
    worker_threads: forbidden('worker threads'),
  };
  const modules = new Map<string, { exports: unknown }>();

  const requireFrom = (folder: string): ScriptFunction => {
    const real = createRequire(join(folder, 'index.js'));
    return (id: string): unknown => {
      if (isBuiltin(id)) return replaced[id.replace(/^node:/, '')] ?? real(id);
      const file = real.resolve(id);
      sandbox.check(file, false);
      const known = modules.get(file);
      if (known) return known.exports;
      const module: { exports: unknown } = { exports: codec.realm.object() };
      modules.set(file, module);
      const code = readFileSync(file, 'utf8');
      if (file.endsWith('.json')) module.exports = codec.realm.JSON.parse(code);
      else {
        const scope = {
          module,
          exports: module.exports,
          require: requireFrom(dirname(file)),
          __dirname: dirname(file),
        };
        vm.compileFunction(code, Object.keys(scope), { filename: file, parsingContext: context })(
          ...Object.values(scope),
        );
      }
      return module.exports;
    };
  };
  return requireFrom(root);
}
