import { Downed } from '../../../components/networked.ts';
import { Engaged } from '../../../components/npc.ts';
import { defineSystem, Position } from '../../../ecs/index.ts';
import type { Tree } from '../../../loader/uri/program.ts';
import { Players } from '../players/roster.ts';
import { Behaving, Npcs } from './cast.ts';

/** An NPC with no player this near sleeps. It is the default reach of `getClosestPlayer`, and beyond that of bodies. */
export const WAKING_RANGE = 200;

export const runBehaviours = defineSystem({
  name: 'run-behaviours',
  query: [Behaving, Position],
  without: [Engaged, Downed],
  period: 1000,
  spread: true,
  when: (world) => world.service(Players).count > 0,
  run(world, { slots }) {
    const { grid } = world.service(Players);
    const cast = world.service(Npcs);
    const { x, y, bucket } = world.store(Position).fields;
    for (const slot of slots) {
      if (grid.search(x[slot], y[slot], bucket[slot], WAKING_RANGE, 1) === 0) continue;
      const actor = cast.of(world.entityAt(slot));
      if (!actor) continue;
      actor.behaviour ??= cast.prepareRun(actor, actor.definition.attributes.behaviour as Tree);
      actor.behaviour.start();
    }
  },
});
