import { InteractionEnded, InteractionStarted } from '../../../components/npc.ts';
import { defineModule, type Entity, type World } from '../../../ecs/index.ts';
import { type Actor, Npcs } from '../npcs/cast.ts';
import { npcCommand } from '../npcs/commands.ts';
import { stateActions } from './actions.ts';
import { Memory, resetMemory } from './memory.ts';

const resetStates = npcCommand(
  'resetNPCStates',
  'Make an NPC forget its states and every player, online or not.',
  (world, { name }) => {
    resetMemory(world, name);
    return `${name} has forgotten everything.`;
  },
);

function rememberTalks(world: World): void {
  // Noted at the start, since the NPC may be gone by the end.
  const talks = new Map<Entity, Actor | undefined>();
  const end = (player: Entity): void => {
    const actor = talks.get(player);
    talks.delete(player);
    if (actor) new Memory(world, actor, player).meet();
  };
  world.on(InteractionStarted, ({ player, npc }) => talks.set(player, world.service(Npcs).of(npc)));
  world.on(InteractionEnded, ({ player }) => end(player));
  world.onStop(() => [...talks.keys()].forEach(end));
}

export const statesModule = defineModule({
  name: 'states',
  actions: stateActions,
  commands: [resetStates],
  onModuleInit: rememberTalks,
});
