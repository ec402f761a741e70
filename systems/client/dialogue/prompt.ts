import { Prompt, TALK_RANGE } from '../../../components/dialogue.ts';
import { Downed } from '../../../components/networked.ts';
import { Npc, Talking } from '../../../components/npc.ts';
import { defineSystem, type Entity, Position, type Slot, type World } from '../../../ecs/index.ts';
import { distanceBetween } from '../../shared/geometry.ts';
import { locate } from '../../shared/movement.ts';
import { ownPosition } from '../avatar/module.ts';
import { Focus } from '../page/focus.ts';
import { GameDialogue } from './port.ts';

/** More than this above or below is another floor. */
const MAX_RISE = 3;

function nearestTalker(world: World, slots: readonly Slot[]): Entity | undefined {
  const from = ownPosition(world);
  if (!from) return undefined;
  const { canTalk } = world.store(Npc).fields;
  const { z } = world.store(Position).fields;
  let nearest: Entity | undefined;
  let least = TALK_RANGE;
  for (const slot of slots) {
    const at = canTalk[slot] ? locate(world, world.entityAt(slot)) : undefined;
    if (!at || distanceBetween(from, at) > least) continue;
    if (Math.abs(from.z - { z: z[slot], ...at }.z) > MAX_RISE) continue;
    nearest = world.entityAt(slot);
    least = distanceBetween(from, at);
  }
  return nearest;
}

export function promptedNpc(world: World): Entity | undefined {
  return world.query([Prompt]).entities()[0];
}

/** Calls no native unless an NPC is within reach. */
export const placePrompt = defineSystem({
  name: 'place-prompt',
  period: 100,
  query: [Npc, Position],
  without: [Downed],
  run(world, { slots }) {
    const game = world.service(GameDialogue);
    const isBusy = world.single(Talking) !== undefined || world.service(Focus).isHeld;
    const nearest = isBusy ? undefined : nearestTalker(world, slots);
    const next = nearest !== undefined && game.canAct() ? nearest : undefined;
    const previous = promptedNpc(world);
    if (next === previous) return;
    if (previous !== undefined) world.remove(previous, Prompt);
    if (next !== undefined) world.set(next, Prompt, { key: game.talkKey() });
  },
});
