import { SIGHTING_RANGE, Sighting } from '../../../components/party.ts';
import { Pokemon } from '../../../components/pokemon.ts';
import { defineService, defineSystem, Position } from '../../../ecs/index.ts';
import { distanceBetween } from '../../shared/geometry.ts';
import { locate } from '../../shared/movement.ts';
import { ownPosition } from '../avatar/module.ts';
import { Server } from '../network/server.ts';
import { isOn } from '../switches.ts';

/** The species that have been reported for this character. */
export const Sighted = defineService<Set<string>>('Sighted');

/** One a pass, which keeps a crowd of new species under the server's throttle. */
export const reportSightings = defineSystem({
  name: 'report-sightings',
  period: 250,
  query: [Pokemon, Position],
  when: (world) => isOn(world, 'party'),
  run(world, { slots }) {
    const from = ownPosition(world);
    const sighted = world.service(Sighted);
    const { species } = world.store(Pokemon).fields;
    const slot = slots.find((one) => {
      const at = sighted.has(species[one]) ? undefined : locate(world, world.entityAt(one));
      return from && at && distanceBetween(from, at) <= SIGHTING_RANGE;
    });
    if (slot === undefined) return;
    const name = species[slot];
    sighted.add(name);
    world
      .service(Server)
      .request(Sighting, world.entityAt(slot))
      .catch(() => sighted.delete(name));
  },
});
