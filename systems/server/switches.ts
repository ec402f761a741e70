import { defineModule, type Module } from '../../ecs/index.ts';
import type { SharedConfig } from '../../loader/definitions.ts';
import { finish } from '../../loader/work.ts';
import type { ContentFilesPort } from './content/keeper.ts';

/** The names of the modules that the owner has switched off, and of those that cannot run without them. */
export function modulesOff(switches: SharedConfig['modules']): string[] {
  const off = Object.entries(switches)
    .filter(([, isOn]) => !isOn)
    .map(([name]) => name);
  return switches.items && switches.party ? off : [...new Set([...off, 'catching'])];
}

/** Only its vocabulary is left, so that content which uses it still loads. Each action gives its last, failing result. */
function switchedOff({ name, constructors, actions = [] }: Module): Module {
  return defineModule({
    name,
    constructors,
    actions: actions.map((action) => ({ ...action, needs: undefined, run: () => action.results?.length })),
  });
}

export function applySwitches(modules: readonly Module[], switches: SharedConfig['modules']): Module[] {
  const off = modulesOff(switches);
  return modules.map((module) => (off.includes(module.name) ? switchedOff(module) : module));
}

/** From the owner's own folder, before any module runs. Whatever is wrong with it is reported by the full reading. */
export function readSwitches(files: ContentFilesPort): SharedConfig['modules'] {
  const read = (paths: string[]): SharedConfig['modules'] =>
    finish(files.load({ paths, components: [] })).content.config.modules;
  try {
    return read([files.mainFolder()]);
  } catch {
    return read([]);
  }
}
