import { isSharedValue, type SharedValue, ShareValues } from '../../../components/observables.ts';
import { defineModule, defineService, defineSystem, provide, type World } from '../../../ecs/index.ts';
import { ValueHolder, valueHolder, writeValue } from '../../shared/observe.ts';
import { validate } from '../../shared/validation.ts';
import { Server } from '../network/server.ts';
import { PageReady } from '../page/bus.ts';
import { NuiClient } from '../page/nui-client.ts';

/** The values that the server follows and has yet to hear. */
const Unsent = defineService<Set<SharedValue>>('UnsentValues');

/** All in one event, four times a second at most: FiveM's limit on events is shared by every resource. */
const shareValues = defineSystem({
  name: 'share-values',
  phase: 'sync',
  period: 250,
  when: (world) => world.service(Unsent).size > 0,
  run(world) {
    const unsent = world.service(Unsent);
    const holder = world.service(ValueHolder);
    const pairs = [...unsent].map((shared): [string, unknown] => [
      shared.name,
      (world.get(holder, shared) ?? { value: shared.initialValue }).value,
    ]);
    unsent.clear();
    world.service(Server).send(ShareValues, pairs);
  },
});

function receiveFromPage(world: World, data: unknown): void {
  const pairs = validate(ShareValues.schema, data);
  for (const [name, value] of pairs.problem === undefined ? pairs.value : []) {
    const shared = world.findComponent(name);
    if (isSharedValue(shared) && shared.owner === 'page') writeValue(world, world.service(ValueHolder), shared, value);
  }
}

export const observablesModule = defineModule({
  name: 'observables',
  services: [valueHolder, provide(Unsent, () => new Set())],
  systems: [shareValues],
  onModuleInit(world) {
    const unsent = world.service(Unsent);
    const holder = world.service(ValueHolder);
    world.eachModule(({ components = [] }, owner) => {
      for (const shared of components.filter(isSharedValue)) {
        if (!shared.schema) continue;
        if (world.has(holder, shared)) unsent.add(shared);
        owner.watch(shared, () => unsent.add(shared));
      }
    });
    new NuiClient(world).on(ShareValues.name, (data) => receiveFromPage(world, data));
    // A fresh page starts from the initial values.
    world.on(PageReady, () => {
      for (const shared of world.components().filter(isSharedValue))
        if (shared.owner === 'page') world.remove(holder, shared);
    });
  },
});
