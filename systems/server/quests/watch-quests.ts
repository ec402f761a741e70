import { Npc } from '../../../components/npc.ts';
import { GoalEvent, Tracker } from '../../../components/quests.ts';
import {
  defineComponent,
  defineService,
  defineSystem,
  type Entity,
  field,
  type Grid,
  Position,
  type World,
} from '../../../ecs/index.ts';
import { isWithin, whereIs } from '../npcs/senses.ts';
import { findQuest } from './definition.ts';
import { attemptsOf } from './log.ts';
import { advanceQuests, reachedIn } from './progress.ts';

const MEETING_RANGE = 5;

/** A walking NPC's `Position` trails it by up to this much. */
const WALK_SLACK = 20;

export const NpcGrid = defineService<Grid>('NpcGrid');

/** The NPCs that a player was beside at the last look, each under the goals that were open then. */
export const Meeting = defineComponent('Meeting', { fields: { met: field.data<readonly string[]>([]) } });

function meetNpcs(world: World, player: Entity): void {
  const open = attemptsOf(world, player).flatMap(({ id, status, progress }) => {
    const quest = status === 'active' ? findQuest(world, id) : undefined;
    return quest
      ? reachedIn(quest, progress)
          .filter(({ goal, isMet }) => !isMet && goal.type.toLowerCase() === 'meetnpc')
          .map(({ key }) => id + key)
      : [];
  });
  const from = world.get(player, Position);
  if (open.length === 0 || !from) return;
  const grid = world.service(NpcGrid);
  const beside = [...grid.found.subarray(0, grid.search(from.x, from.y, from.bucket, MEETING_RANGE + WALK_SLACK))]
    .map((slot) => world.entityAt(slot))
    .filter((npc) => isWithin(from, whereIs(world, npc), MEETING_RANGE))
    .map((npc) => world.get(npc, Npc)?.name);
  const before = world.get(player, Meeting)?.met ?? [];
  world.set(player, Meeting, { met: beside.flatMap((npc) => open.map((key) => `${npc} ${key}`)) });
  for (const npc of beside) {
    // Standing still meets an NPC once, but again for a goal that has opened since.
    if (open.some((key) => !before.includes(`${npc} ${key}`)))
      world.emit(GoalEvent, { player, event: 'meetNPC', fields: { npc } });
  }
}

/** What no event announces: time limits, conditions, meetings, and a provider's bag. */
export const watchQuests = defineSystem({
  name: 'watch-quests',
  query: [Tracker],
  period: 1000,
  spread: true,
  each(world, player, delta) {
    advanceQuests(world, player, { elapsedMs: delta });
    meetNpcs(world, player);
  },
});
