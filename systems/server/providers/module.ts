import * as v from 'valibot';
import { defineExport, defineModule, provide, type World } from '../../../ecs/index.ts';
import { param } from '../../../loader/uri/vocabulary.ts';
import { actionsUsedBy } from '../../../loader/uri/walk.ts';
import { Callers } from '../../shared/callers.ts';
import { WorldContent } from '../content/content.ts';
import { Players } from '../players/roster.ts';
import { type Action, defineAction } from '../trees/action.ts';
import { Definitions } from '../trees/library.ts';
import { Errands, ProviderErrands } from './errands.ts';
import { PROVIDER_FUNCTIONS, type ProviderKind, ProviderRegistry, Providers } from './registry.ts';

/** Providers usually start after Tallgrass. */
const GRACE_MS = 10_000;

const setProvider = defineExport({
  name: 'setProvider',
  parameters: {
    kind: v.picklist(Object.keys(PROVIDER_FUNCTIONS) as ProviderKind[]),
    functions: v.record(v.string(), v.function()),
  },
  run(world, { kind, functions }, caller) {
    const missing = PROVIDER_FUNCTIONS[kind].filter((name) => !functions[name]);
    if (missing.length > 0)
      throw new Error(`"functions" is wrong. A ${kind} provider also needs ${missing.join(', ')}.`);
    world.service(Providers).set(kind, functions as never, world.service(Callers)(caller));
  },
});

function opening(name: string, kind: 'storage' | 'crafting', help: string): Action {
  return defineAction({
    name,
    help,
    only: 'interaction',
    needs: kind,
    parameters: { name: param.word() },
    results: ['it has been closed', 'it could not be opened'],
    run(world, args, { player }) {
      const errands = world.service(ProviderErrands);
      const serverId = world.service(Players).serverIdOf(player) as number;
      if (!errands.isProvided(kind, name)) return 2;
      return {
        suspend: (resume) =>
          void errands.run<typeof kind, true>(
            kind,
            (api, done) => api.open(serverId, args.name, () => done(true)),
            (isClosed) => resume(isClosed ? 1 : 2),
          ),
      };
    },
  });
}

function warnOfMissingProviders(world: World): void {
  for (const name of actionsUsedBy(world.service(WorldContent).definitions)) {
    const needs = world.service(Definitions).actions.get(name)?.item.needs;
    if (needs) world.service(ProviderErrands).isProvided(needs as ProviderKind, name);
  }
}

export const providersModule = defineModule({
  name: 'providers',
  services: [
    provide(Providers, (world) => new ProviderRegistry(world)),
    provide(ProviderErrands, (world) => new Errands(world)),
  ],
  exports: [setProvider],
  actions: [
    opening('openStorage', 'storage', 'Opens a storage, and waits until it is closed. Needs a provider.'),
    opening('openCraftingTable', 'crafting', 'Opens a crafting table, and waits until it is closed. Needs a provider.'),
  ],
  onReady: (world) => world.after(GRACE_MS, () => warnOfMissingProviders(world)),
});
