import { type Dispose, defineService } from '../../ecs/index.ts';

/** The other resources on this side. */
export interface ResourcesPort {
  /** FiveM cannot withdraw an export, so each name is offered once. */
  offerExport(name: string, run: (args: unknown[], caller: string) => unknown): void;
  /** Emits a local event. */
  emit(name: string, ...args: unknown[]): void;
  onResourceStop(listener: (resource: string) => void): Dispose;
}

export const Resources = defineService<ResourcesPort>('Resources');
