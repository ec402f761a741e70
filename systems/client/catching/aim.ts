import { THROW_RANGE, ThrowTarget } from '../../../components/catching.ts';
import { Npc, Talking } from '../../../components/npc.ts';
import { Pokemon } from '../../../components/pokemon.ts';
import { defineSystem, type Entity, Position, type Slot, type World } from '../../../ecs/index.ts';
import { distanceBetween } from '../../shared/geometry.ts';
import { locate } from '../../shared/movement.ts';
import { ownPosition } from '../avatar/module.ts';
import { GameDialogue } from '../dialogue/port.ts';
import { Focus } from '../page/focus.ts';
import { isOn } from '../switches.ts';
import { ThrowKey } from './port.ts';

function nearestInRange(world: World, slots: readonly Slot[]): Entity | undefined {
  const from = ownPosition(world);
  let nearest: Entity | undefined;
  let least = THROW_RANGE;
  for (const slot of slots) {
    const at = locate(world, world.entityAt(slot));
    const distance = from && at ? distanceBetween(from, at) : Number.POSITIVE_INFINITY;
    if (distance > least) continue;
    nearest = world.entityAt(slot);
    least = distance;
  }
  return nearest;
}

export function canThrow(world: World): boolean {
  return !world.single(Talking) && !world.service(Focus).isHeld && world.service(GameDialogue).canAct();
}

export function currentTarget(world: World): Entity | undefined {
  return world.query([ThrowTarget]).entities()[0];
}

/** Calls no native unless a wild Pokémon is within range. One that content placed has `Npc`. */
export const aimThrow = defineSystem({
  name: 'aim-throw',
  period: 200,
  query: [Pokemon, Position],
  without: [Npc],
  when: (world) => isOn(world, 'catching'),
  run(world, { slots }) {
    const nearest = nearestInRange(world, slots);
    const next = nearest !== undefined && canThrow(world) ? nearest : undefined;
    const previous = currentTarget(world);
    if (next === previous) return;
    if (previous !== undefined) world.remove(previous, ThrowTarget);
    if (next !== undefined) world.set(next, ThrowTarget, { key: world.service(ThrowKey).name() });
  },
});
