import { type AddonScript, DIRECTIVES } from '../../components/addons.ts';
import type { App } from '../../ecs/app.ts';
import { type Environment, evaluateModules } from '../../ecs/evaluate.ts';
import { type Dispose, defineService, type Module, type World } from '../../ecs/index.ts';
import { Scope } from '../../ecs/scope.ts';
import { Resources } from './resources.ts';

/** The other resources, as possible addons. */
export interface AddonsPort {
  started(): string[];
  onStart(listener: (resource: string) => void): Dispose;
  /** The values of a manifest directive. */
  metadata(resource: string, key: string): string[];
  readText(resource: string, file: string): string | undefined;
  /** FiveM's timers and listeners in it are undone when the scope closes. */
  environment(scope: Scope): Environment;
}

export const GameAddons = defineService<AddonsPort>('GameAddons');

/** Starts and stops modules while the world runs. */
export const Installer = defineService<Pick<App, 'install' | 'uninstall'>>('Installer');

export function readScripts(world: World, resource: string, directive: string): AddonScript[] {
  const port = world.service(GameAddons);
  return port.metadata(resource, directive).map((file) => {
    const code = port.readText(resource, file);
    if (code !== undefined) return { resource, file, code };
    throw new Error(
      `${file} is missing. Run "tallgrass build" there${world.side === 'client' ? ', and list it under "files"' : ''}.`,
    );
  });
}

export function reportAddon(world: World, resource: string, error: unknown): void {
  world.log.error(`The addon ${resource} did not start: ${(error as Error | undefined)?.stack ?? error}`);
}

/**
 * Runs each addon's modules for as long as its resource runs, whichever started first. `companion` gives one more module
 * for a resource, which starts first and stops last, or nothing if this side has no use for one.
 */
export function hostAddons(world: World, companion: (resource: string) => Module | undefined): void {
  const [port, installer] = [world.service(GameAddons), world.service(Installer)];
  const running = new Map<string, Dispose>();

  function start(resources: string[]): void {
    const loaded = resources
      .filter((resource) => !running.has(resource))
      .flatMap((resource) => {
        const scope = new Scope();
        const close = (): void => scope.close((error) => world.report(`Cleaning up after ${resource}`, error));
        try {
          const scripts = readScripts(world, resource, DIRECTIVES[world.side]);
          const own = scripts.flatMap((script) => evaluateModules<Module>(script, port.environment(scope)));
          const modules = [companion(resource) ?? [], own].flat();
          return modules.length > 0 ? [{ resource, modules, close }] : [];
        } catch (error) {
          close();
          reportAddon(world, resource, error);
          return [];
        }
      });
    if (loaded.length === 0) return;
    // In one batch, so that addons which were running before Tallgrass can need each other's services in any order.
    const admitted = installer.install(loaded.flatMap(({ modules }) => modules));
    for (const { resource, modules, close } of loaded) {
      const names = modules.filter((module) => admitted.includes(module)).map(({ name }) => name);
      running.set(resource, () => {
        installer.uninstall(names);
        close();
      });
    }
  }

  world.onStop(port.onStart((resource) => start([resource])));
  const stop = world.service(Resources).onResourceStop((resource) => {
    running.get(resource)?.();
    running.delete(resource);
  });
  world.onStop(stop);
  start(port.started());
}
