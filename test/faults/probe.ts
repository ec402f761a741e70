import { addon } from '../support/addon.ts';

const DUMP = `function dump(world) {
  const { locate } = require('tallgrass/' + world.side);
  const components = world.components();
  const entities = {};
  for (let slot = 1, found = 0; found < world.entityCount; slot++) {
    const entity = world.entityAt(slot);
    if (!entity) continue;
    found++;
    entities[entity] = { at: locate(world, entity) };
    for (const component of components) entities[entity][component.name] = world.get(entity, component);
  }
  const declared = components.map(({ name, replicate, mirror }) => ({ name, replicate, mirror }));
  return JSON.stringify({ time: world.serverTime, components: declared, entities });
}
exports.default = { name: 'probe', exports: [{ name: 'dump', run: dump }] };`;

/** An addon through which a test reads a whole world, on either side. It changes nothing. */
export const PROBE = addon({ server: DUMP, client: DUMP });

/** `entities` holds, by id, each component's values by name, and under `at` where the entity is now. */
export const dumpOf = (side) => JSON.parse(side.callExport('tallgrass', 'dump'));
