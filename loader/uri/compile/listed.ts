import { LIMITS } from '../../limits.ts';
import { show } from '../../wording.ts';
import type { Line } from '../syntax/lines.ts';
import type { Node } from '../syntax/nest.ts';
import type { Token } from '../syntax/tokens.ts';
import type { ListSignature } from '../vocabulary.ts';
import { readArguments } from './arguments.ts';
import { explainHead } from './habits.ts';
import { type Argument, plainValue, textOf } from './literals.ts';
import { advise } from './terms.ts';
import type { Unit } from './unit.ts';

type Read = (argument: Argument) => unknown;

interface List extends ListSignature {
  /** Looks further at each line. */
  check?(line: Line, unit: Unit): void;
}

function readFilters(
  pairs: (Token & { kind: 'pair' })[],
  references: Record<string, string>,
  unit: Unit,
): Record<string, unknown> {
  const filters = new Map<string, unknown>();
  for (const { name, value, offset } of pairs) {
    if (value.text === '' || ['variable', 'expression', 'key'].includes(value.kind)) {
      unit.error('invalid-value', value, `Write ${name}=value with a plain value, and no spaces around the "=".`);
    } else if (filters.has(name))
      unit.error('duplicate-attribute', { offset }, `The filter ${show(name)} is given twice. Remove one.`);
    else if (value.kind !== 'any') {
      filters.set(name, plainValue(value) ?? textOf(value));
      const kind = Object.entries(references).find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
      if (kind) unit.references.push({ kind, name: textOf(value), offset: value.offset });
    }
  }
  return Object.fromEntries(filters);
}

function compileEntry(
  line: Line,
  children: readonly Node[],
  list: List,
  unit: Unit,
  read: Read,
  depth: number,
): object[] {
  const { head } = line;
  const kinds = new Map(Object.entries(list.kinds ?? {}));
  const parameters = kinds.get(head.text) ?? (head.kind === 'word' ? list.any : undefined);
  if (!parameters) {
    const fix =
      explainHead(line) ??
      advise(
        head.text,
        kinds.keys(),
        kinds.size > 0 ? `Choose from ${[...kinds.keys()].join(', ')}.` : 'Start it with a word.',
      );
    if (head.kind !== 'broken')
      unit.error('invalid-value', head, `A line of this list cannot start with ${show(head.text)}. ${fix}`);
    return [];
  }
  const pairs = list.filters ? line.parameters.filter((token) => token.kind === 'pair') : [];
  const tokens = line.parameters.filter((token) => !(pairs as Token[]).includes(token));
  const entry: Record<string, unknown> = {
    type: head.text,
    ...readArguments({ ...line, parameters: tokens }, parameters, unit, read),
  };
  if (list.filters) entry.filters = readFilters(pairs, list.filters, unit);
  list.check?.(line, unit);
  if (children.length > 0 && (!list.nests || depth === LIMITS.listDepth)) {
    const cause = list.nests
      ? `The list is nested over ${LIMITS.listDepth} deep. Split it.`
      : `${show(head.text)} takes no lines below it. Line this one up with it.`;
    unit.error('indentation', children[0].head, cause);
  } else if (list.nests)
    entry.children = children.flatMap((child) => compileEntry(child, child.children, list, unit, read, depth + 1));
  return [entry];
}

/** An attribute whose value is the lines below it. A first entry may stand on the attribute's own line. */
export function compileList(node: Node, list: List, unit: Unit, read: Read): object[] {
  const [head, ...parameters] = node.parameters;
  const inline = head ? compileEntry({ ...node, head, parameters }, [], list, unit, read, 1) : [];
  return [...inline, ...node.children.flatMap((child) => compileEntry(child, child.children, list, unit, read, 1))];
}
