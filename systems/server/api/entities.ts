import * as v from 'valibot';
import { Player } from '../../../components/player.ts';
import {
  type Component,
  type Dispose,
  defineExport,
  defineService,
  type Entity,
  type Export,
  type World,
} from '../../../ecs/index.ts';
import { Callers } from '../../shared/callers.ts';
import { componentNamed } from '../../shared/entity-exports.ts';
import { entityId, fieldValues, serverId, table } from '../../shared/plain-values.ts';
import { Players } from '../players/roster.ts';

/** The entities that other resources have made, and how to remove each. */
export const Made = defineService<Map<Entity, Dispose>>('MadeEntities');

function writable(world: World, name: string): Component {
  const component = componentNamed(world, name);
  if (component === Player) throw new Error('"component" is wrong. Only Tallgrass writes Player.');
  return component;
}

export const entityExports: Export[] = [
  defineExport({
    name: 'getPlayerEntity',
    parameters: { serverId },
    run: (world, args) => world.service(Players).admit(args.serverId),
  }),
  defineExport({
    name: 'setComponent',
    parameters: { entity: entityId, component: v.string(), values: fieldValues },
    run(world, { entity, component, values }) {
      const declared = writable(world, component);
      if (world.exists(entity)) world.set(entity, declared, values);
      return world.exists(entity);
    },
  }),
  defineExport({
    name: 'removeComponent',
    parameters: { entity: entityId, component: v.string() },
    run: (world, { entity, component }) => world.remove(entity, writable(world, component)),
  }),
  defineExport({
    name: 'spawnEntity',
    parameters: { components: table(v.record(v.string(), fieldValues)) },
    run(world, { components }, caller) {
      const made = world.service(Made);
      const entity = world.spawn(
        ...Object.entries(components).map(([name, values]) => writable(world, name).with(values)),
      );
      const remove = world
        .service(Callers)(caller)
        .onStop(() => {
          made.delete(entity);
          world.destroy(entity);
        });
      made.set(entity, remove);
      return entity;
    },
  }),
  defineExport({
    name: 'despawnEntity',
    parameters: { entity: entityId },
    run(world, { entity }) {
      const remove = world.service(Made).get(entity);
      remove?.();
      return remove !== undefined;
    },
  }),
];
