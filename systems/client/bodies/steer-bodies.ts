import { Drawn } from '../../../components/body.ts';
import { Motion } from '../../../components/motion.ts';
import { defineSystem, Position } from '../../../ecs/index.ts';
import { distanceBetween, headingTowards } from '../../shared/geometry.ts';
import { legOf, locate } from '../../shared/movement.ts';
import { hasFallen } from './footing.ts';
import { Peds } from './port.ts';
import { Steered } from './stage.ts';

/** A ped this far from its entity is stuck, was pushed or was left behind, and is made afresh. */
const MAX_DRIFT = 12;

/** Keeps local bodies with their entities, and on their `Wander`. */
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
    const position = world.get(entity, Position);
    if (position && hasFallen(world, entity, actual, position)) return world.remove(entity, Drawn);
    const leg = world.has(entity, Motion) ? undefined : legOf(world, entity);
    if (!leg || leg.since === world.get(entity, Steered)?.since) return;
    peds.walk(handle, { ...leg.to, z: actual.z }, leg.speed, headingTowards(leg.from, leg.to));
    world.set(entity, Steered, { since: leg.since });
  },
});
