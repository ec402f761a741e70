import * as v from 'valibot';
import { Player } from '../../../components/player.ts';
import { assertValues, type ComponentInit } from '../../../ecs/component.ts';
import {
  type Component,
  type Dispose,
  defineExport,
  defineService,
  type Entity,
  type Export,
  type World,
} from '../../../ecs/index.ts';
import { messageOf } from '../../../ecs/log.ts';
import { Callers } from '../../shared/callers.ts';
import { componentNamed } from '../../shared/entity-exports.ts';
import { entityId, fieldValues, position, serverId, table } from '../../shared/plain-values.ts';
import { fromVector } from '../../shared/readings.ts';
import { Players } from '../players/roster.ts';

/** The entities that other resources have made, and how to remove each. */
export const Made = defineService<Map<Entity, Dispose>>('MadeEntities');

/** A component's values. A vector, which arrives as its bytes, stands for `x`, `y` and `z`. */
const values = v.lazy((given) =>
  ArrayBuffer.isView((given as { buffer?: unknown } | null)?.buffer) ? (position as v.GenericSchema) : fieldValues,
) as v.GenericSchema<unknown, Record<string, unknown>>;

function writable(world: World, name: string, argument = 'component'): Component {
  const component = componentNamed(world, name, argument);
  if (component === Player) throw new Error(`"${argument}" is wrong. Only Tallgrass writes Player.`);
  return component;
}

/** A vector fills a field that holds a list, such as a marker's `scale`, with its parts, and any other with its axes. */
function withoutVectors({ fields }: Component, given: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(given).map(([key, value]) => {
      const axes = fromVector(value);
      return [key, axes !== value && Array.isArray(fields[key]?.initial) ? Object.values(axes as object) : axes];
    }),
  );
}

function checked(component: Component, fields: Record<string, unknown>, argument: string): ComponentInit {
  const given = withoutVectors(component, fields);
  try {
    assertValues(component, given);
  } catch (error) {
    throw new Error(`"${argument}" is wrong. ${messageOf(error)}`);
  }
  return component.with(given);
}

export const entityExports: Export[] = [
  defineExport({
    name: 'getPlayerEntity',
    parameters: { serverId },
    run: (world, args) => world.service(Players).admit(args.serverId),
  }),
  defineExport({
    name: 'setComponent',
    parameters: { entity: entityId, component: v.string(), values },
    run(world, { entity, ...args }) {
      const part = checked(writable(world, args.component), args.values, 'values');
      if (world.exists(entity)) world.set(entity, part.component, part.values);
      return world.exists(entity);
    },
  }),
  defineExport({
    name: 'removeComponent',
    parameters: { entity: entityId, component: v.string() },
    run(world, { entity, component }) {
      const declared = writable(world, component);
      const hadIt = world.has(entity, declared);
      world.remove(entity, declared);
      return hadIt;
    },
  }),
  defineExport({
    name: 'spawnEntity',
    parameters: { components: table(v.record(v.string(), values)) },
    run(world, { components }, caller) {
      const made = world.service(Made);
      const entity = world.spawn(
        ...Object.entries(components).map(([name, given]) =>
          checked(writable(world, name, 'components'), given, 'components'),
        ),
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
      const wasThere = world.exists(entity);
      remove?.();
      return wasThere && remove !== undefined;
    },
  }),
];
