import type { ResourcesPort } from '../../systems/shared/resources.ts';
import { listen } from './events.ts';

// Reached through the global object: the bundler gives the bare name `exports` a meaning of its own.
export const fivemExports = (globalThis as unknown as { exports: CitizenExports }).exports;

export const resourcesPort: ResourcesPort = {
  offerExport(name, run) {
    fivemExports(name, (...args: unknown[]) => run(args, GetInvokingResource() ?? GetCurrentResourceName()));
  },
  emit: (name, ...args) => emit(name, ...args),
  onResourceStop: (listener) => listen('onResourceStop', listener),
};
