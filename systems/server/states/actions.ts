import type { World } from '../../../ecs/index.ts';
import { isTruthy } from '../../../loader/uri/expression/index.ts';
import { param } from '../../../loader/uri/vocabulary.ts';
import { Npcs } from '../npcs/cast.ts';
import { type Action, type ActionContext, defineAction } from '../trees/action.ts';
import { Memory } from './memory.ts';

type Reach = 'Global' | 'Local';

function memoryOf(world: World, { npc, player }: ActionContext, reach: Reach): Memory {
  const actor = world.service(Npcs).of(npc);
  if (!actor) throw new Error('The NPC is gone.');
  return new Memory(world, actor, reach === 'Local' ? player : undefined);
}

function actionsFor(reach: Reach): Action[] {
  const isLocal = reach === 'Local';
  const only = isLocal ? 'interaction' : undefined;
  const whose = isLocal ? 'for this player' : 'for everyone';
  const scope = isLocal ? 'run' : 'npc';
  const key = param.word();
  return [
    defineAction({
      name: `${reach.toLowerCase()}Check`,
      help: `Takes its first branch only once ${whose}, even across restarts. Setting that state to nil unmarks it.`,
      only,
      parameters: { key },
      results: ['was unmarked, and is marked now', 'was marked'],
      staysDone: true,
      run(world, { key }, context) {
        const memory = memoryOf(world, context, reach);
        if (isTruthy(memory.get(key))) return 2;
        memory.set(key, true);
        return 1;
      },
    }),
    defineAction({
      name: `set${reach}State`,
      help: `Makes the NPC remember a value ${whose}, even across restarts. With nil it forgets.`,
      only,
      parameters: { key, value: param.value() },
      run: (world, { key, value }, context) => memoryOf(world, context, reach).set(key, value),
    }),
    defineAction({
      name: `get${reach}State`,
      help: `Puts a value that the NPC remembers ${whose} in a variable, or nil if there is none.`,
      only,
      parameters: { key, variable: param.variable({ scope }) },
      run: (world, { key, variable }, context) =>
        context.set(variable, memoryOf(world, context, reach).get(key), scope),
    }),
  ];
}

export const stateActions: Action[] = [
  defineAction({
    name: 'knows',
    help: 'Whether the player has talked to this NPC before. A talk that was cut short counts.',
    only: 'interaction',
    results: ['has talked to it before', 'has not'],
    run: (world, _args, context) => (memoryOf(world, context, 'Local').knows ? 1 : 2),
  }),
  ...actionsFor('Global'),
  ...actionsFor('Local'),
];
