import { show } from '../../wording.ts';
import type { ActionNode, Tree } from '../program.ts';
import type { Node } from '../syntax/nest.ts';
import type { ActionSignature, Mode } from '../vocabulary.ts';
import { readArguments } from './arguments.ts';
import { explainHead } from './habits.ts';
import { textOf } from './literals.ts';
import { toOperand } from './operands.ts';
import { advise } from './terms.ts';
import type { Unit } from './unit.ts';

const A_TREE = { interaction: 'an interaction', behaviour: 'a behaviour' };

/** An answer written again above its branch, as in a `switch`. */
function explainLabel({ head }: Node, parent: Node | undefined): string | undefined {
  const label = head.text.replace(/:$/, '');
  if (parent?.head.text !== 'ask' || !parent.parameters.some((token) => textOf(token) === label)) return undefined;
  return 'Remove it: under "ask", the first indented line runs for the first answer, the second for the second.';
}

function findAction(node: Node, parent: Node | undefined, mode: Mode, unit: Unit): ActionSignature | undefined {
  const { head } = node;
  const name = head.text.replace(/^\*/, '');
  const { actions, attributeNames } = unit.setting.terms;
  const action = actions.get(name);
  if (!action) {
    let fix = 'Mend the name, or start the addon that brings it.';
    if (attributeNames.has(name)) fix = 'It is an attribute: line it up with its constructor, with no ";" before it.';
    else if (name === '') fix = 'Write the * directly before the action, as in *goToCoords.';
    else fix = explainHead(node) ?? explainLabel(node, parent) ?? advise(name, actions.keys(), fix);
    return unit.error('unknown-action', head, `There is no action ${show(name || head.text)}. ${fix}`);
  }
  if (action.only && action.only !== mode) {
    const message = `"${name}" works only in ${A_TREE[action.only]}, and this is ${A_TREE[mode]}.`;
    unit.error('wrong-tree', head, `${message} Move it under "${action.only}".`);
  }
  return action;
}

function checkBranches({ head, children }: Node, results: number | undefined, unit: Unit): void {
  if (results === undefined || !children[results]) return;
  const fix =
    results === 0
      ? 'Remove it.'
      : 'To run it after the line above, end that line with ";" or indent this one under it.';
  const cause = `${show(head.text)} has ${results} result${results === 1 ? '' : 's'}, and this is branch ${results + 1}`;
  unit.warn('unreachable', children[results].head, `This line never runs: ${cause}. ${fix}`);
}

function compileLine(node: Node, parent: Node | undefined, mode: Mode, unit: Unit): ActionNode | undefined {
  const { head, parameters: tokens } = node;
  if (head.kind === 'broken') return undefined;
  const isLocked = head.text.startsWith('*');
  const action = findAction(node, parent, mode, unit);
  if (!action) return undefined;
  if (isLocked && mode === 'interaction') {
    unit.warn(
      'needless-lock',
      head,
      'A * locks a branch of a behaviour, and does nothing in an interaction. Remove it.',
    );
  }
  const { name, parameters = {}, results, sets = [], needs } = action;
  if (needs)
    unit.warn(
      'needs-provider',
      head,
      `"${name}" fails unless another resource provides ${needs}. See docs/providers.md.`,
    );
  for (const variable of sets) unit.writes.push({ name: variable, scope: 'npc' });
  const { report } = unit.setting;
  const errorsBefore = report.errorCount;
  const operands = readArguments(node, parameters, unit, (argument, index) => toOperand(argument, index, mode, unit));
  if (!operands) return undefined;
  for (const [key, given] of Object.entries(operands)) {
    if (parameters[key].type !== 'assignments' || !Array.isArray(given) || given.length % 2 === 0) continue;
    const last = tokens[tokens.length - 1];
    const fix = `Write pairs, as in ${name} count 1 mood "very good".`;
    unit.error('missing-parameter', last, `The variable ${show(last.text)} is given no value. ${fix}`);
  }
  const compiled: ActionNode = { action: name, isLocked, operands, children: [], line: node.number };
  // `countResults` may trust its operands.
  if (report.errorCount > errorsBefore) return compiled;
  checkBranches(node, action.countResults ? action.countResults(compiled) : (results?.length ?? 1), unit);
  return compiled;
}

/** Without recursion, since a `;` chain is as deep as it is long. */
export function compileTree(lines: readonly Node[], mode: Mode, unit: Unit): Tree {
  const roots: ActionNode[] = [];
  const pending: { node: Node; parent?: Node; siblings: ActionNode[] }[] = lines
    .map((node) => ({ node, siblings: roots }))
    .reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const compiled = compileLine(next.node, next.parent, mode, unit);
    if (compiled) next.siblings.push(compiled);
    const siblings = compiled?.children ?? [];
    for (const node of [...next.node.children].reverse()) pending.push({ node, parent: next.node, siblings });
  }
  const { actions } = unit.setting.terms;
  const last = lines.findIndex(({ head }) => actions.get(head.text)?.results?.length === 0);
  if (last >= 0 && lines[last + 1]) {
    unit.warn(
      'unreachable',
      lines[last + 1].head,
      `This line never runs: line ${lines[last].number} ends the tree. Remove one.`,
    );
  }
  return { mode, file: unit.setting.file, roots };
}
