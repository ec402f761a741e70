import { Drawn } from '../../../components/body.ts';
import { defineSystem } from '../../../ecs/index.ts';
import { distanceBetween, headingTowards } from '../../shared/geometry.ts';
import { legOf, locate } from '../../shared/movement.ts';
import { Peds } from './port.ts';
import { Steered } from './stage.ts';

/** A ped this far from its entity is stuck, was pushed or was left behind, and is made afresh. */
const MAX_DRIFT = 12;

export const steerBodies = defineSystem({
  name: 'steer-bodies',
  phase: 'output',
  query: [Drawn, Steered],
  period: 500,
  spread: true,
  each(world, entity) {
    const peds = world.service(Peds);
    const handle = world.get(entity, Drawn)?.handle ?? 0;
    const actual = peds.coordsOf(handle);
    const expected = locate(world, entity);
    if (!actual || !expected || distanceBetween(actual, expected) > MAX_DRIFT) return world.remove(entity, Drawn);
    const leg = legOf(world, entity);
    if (!leg || leg.since === world.get(entity, Steered)?.since) return;
    peds.walk(handle, { ...leg.to, z: actual.z }, leg.speed, headingTowards(leg.from, leg.to));
    world.set(entity, Steered, { since: leg.since });
  },
});
