import { isTruthy } from '../../../loader/uri/expression/index.ts';
import type { ActionNode, Tree } from '../../../loader/uri/program.ts';
import { param } from '../../../loader/uri/vocabulary.ts';
import { type Action, defineAction } from './action.ts';
import { Definitions } from './library.ts';

export interface TreeAttributes {
  interaction?: Tree;
  behaviour?: Tree;
}

function literalNumber({ operands }: ActionNode, name: string): number | undefined {
  const operand = operands[name];
  return !Array.isArray(operand) && operand.kind === 'literal' ? Number(operand.value) : undefined;
}

/** The actions that steer a tree. */
export const flowActions: Action[] = [
  defineAction({ name: 'nothing', help: 'Does nothing. Fills a branch, or carries a * lock.', run: () => 1 }),
  defineAction({
    name: 'if',
    help: 'Branches on a value. Only nil and false are false.',
    parameters: { value: param.value() },
    results: ['true', 'false'],
    run: (_world, { value }) => (isTruthy(value) ? 1 : 2),
  }),
  defineAction({
    name: 'dice',
    help: 'Picks a branch at random.',
    parameters: { faces: param.integer({ min: 1 }) },
    results: ['1 to faces'],
    countResults: (node) => literalNumber(node, 'faces'),
    staysDone: true,
    run: (world, { faces }) => world.random.integer(1, faces),
  }),
  defineAction({
    name: 'set',
    help: "Sets the NPC's variables, given in pairs of name and value. They last until a restart.",
    parameters: { pairs: param.assignments() },
    run(_world, { pairs }, context) {
      for (const [variable, value] of pairs) context.set(variable, value);
    },
  }),
  defineAction({
    name: 'do',
    help: 'Runs a BEHAVIOURTREE.',
    parameters: { tree: param.word({ refersTo: 'BEHAVIOURTREE' }) },
    results: ["that tree's last result"],
    countResults: () => undefined,
    run(world, { tree }, { mode }) {
      const trees = world.service(Definitions).find<TreeAttributes>('BEHAVIOURTREE', tree)?.attributes;
      const call = trees?.[mode] ?? trees?.interaction ?? trees?.behaviour;
      if (!call) throw new Error(`There is no BEHAVIOURTREE named "${tree}". Define it, or mend the name.`);
      return { call };
    },
  }),
  defineAction({
    name: 'return',
    help: 'Ends this tree, and gives that result to the "do" that ran it.',
    parameters: { result: param.integer({ min: 1 }) },
    results: [],
    run: (_world, { result }) => ({ return: result }),
  }),
  defineAction({
    name: 'wait',
    help: 'Waits. An interaction pauses, then gives 1.',
    parameters: { ms: param.number({ min: 0 }) },
    results: ['finished', 'waiting'],
    unfinished: [2],
    staysDone: true,
    run(world, { ms }, context) {
      if (context.mode === 'interaction') return { suspend: (resume) => world.after(ms, resume) };
      const memory = context.memory<{ until: number }>();
      memory.until ??= world.time + ms;
      if (world.time < memory.until) return 2;
      memory.until = undefined;
      return 1;
    },
  }),
  defineAction({
    name: 'serverLog',
    help: "Writes to the server's console.",
    parameters: { text: param.text({ repeats: true }) },
    run: (world, { text }, { npcName }) => world.log.info(`${npcName}: ${text.join(' ').replace(/[\r\n]+/g, ' ')}`),
  }),
];
