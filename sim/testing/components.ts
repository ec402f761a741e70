import type { Component, Entity, Fields, Values } from '../../ecs/index.ts';
import type { Host } from '../host/index.ts';
import { RESOURCE } from '../session.ts';
import type { TestWorld } from './types.ts';

const WHOLE_MAP = 1e6;

/** Components go by name, so a test's own copy of a declaration reads the running one. */
export function readComponent<F extends Fields>(
  side: Pick<Host, 'callExport'>,
  entity: Entity,
  { name }: Component<F>,
): Values<F> | undefined {
  return side.callExport<Values<F> | null>(RESOURCE, 'getComponent', entity, name) ?? undefined;
}

export function componentsOn(host: Host): Pick<TestWorld, 'get' | 'set' | 'find'> {
  return {
    get: (entity, component) => readComponent(host, entity, component),
    set(entity, { name }, values = {}) {
      if (!host.callExport(RESOURCE, 'setComponent', entity, name, values)) {
        throw new Error(`${name} cannot be set: there is no entity ${entity}.`);
      }
    },
    find: ({ name }) =>
      host
        .callExport<{ id: Entity }[]>(RESOURCE, 'getEntitiesNear', { x: 0, y: 0, z: 0 }, WHOLE_MAP, { component: name })
        .map(({ id }) => id),
  };
}
