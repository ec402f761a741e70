import { defineService, type World } from '../../../ecs/index.ts';
import { type ProviderApis, type ProviderKind, Providers } from './registry.ts';

const WARN_EVERY_MS = 600_000;

/** Hands long jobs, such as a battle, to providers. */
export class Errands {
  private readonly warnedAt = new Map<ProviderKind, number>();

  constructor(private readonly world: World) {}

  /** Says whether the kind has a provider, and warns now and then if it has not. */
  isProvided(kind: ProviderKind, action: string): boolean {
    const { world } = this;
    if (world.service(Providers).isRunning(kind)) return true;
    if (world.time - (this.warnedAt.get(kind) ?? -WARN_EVERY_MS) >= WARN_EVERY_MS) {
      this.warnedAt.set(kind, world.time);
      world.log.warn(`Content uses "${action}", but no resource provides ${kind}, so it fails. See docs/providers.md.`);
    }
    return false;
  }

  /** Calls `finish` exactly once: with what the provider reports, or with `undefined` if it fails or stops first. */
  run<Kind extends ProviderKind, Outcome>(
    kind: Kind,
    begin: (api: ProviderApis[Kind], done: (outcome: Outcome) => void) => unknown,
    finish: (outcome: Outcome | undefined) => void,
  ): void {
    const providers = this.world.service(Providers);
    let isOver = false;
    const done = (outcome?: Outcome): void => {
      if (isOver) return;
      isOver = true;
      forgetStop?.();
      this.world.attempt(`The end of a ${kind} job`, () => finish(outcome));
    };
    const forgetStop = providers.onStop(kind, () => done());
    const hasBegun = providers.ask(kind, (api) => {
      // A Lua function may wait for the whole job, and then gives a promise.
      Promise.resolve(begin(api, done)).catch(() => done());
      return true;
    });
    if (!hasBegun) done();
  }
}

export const ProviderErrands = defineService<Errands>('ProviderErrands');
