import { takesList } from '../../loader/uri/compile/arguments.ts';
import type { Kind, Terms } from '../../loader/uri/compile/terms.ts';
import type { Line } from '../../loader/uri/syntax/lines.ts';
import { type Node, nest } from '../../loader/uri/syntax/nest.ts';
import type { Token } from '../../loader/uri/syntax/tokens.ts';
import { isOptional } from '../../loader/uri/usage.ts';
import { type ListSignature, type Mode, type Parameter, type Parameters, param } from '../../loader/uri/vocabulary.ts';

type Position =
  { role: 'heading' | 'attribute' } | { role: 'action'; mode: Mode } | { role: 'entry'; list: ListSignature };

/** A line, and what it is by where it stands. The compiler drops what is broken; an editor must still understand it. */
export type Statement = Position & {
  line: Line;
  /** The first line of its definition. */
  heading: Line;
  kind?: Kind;
  parameters: Parameters;
};

export function actionName({ head }: Line): string {
  return head.text.replace(/^\*/, '');
}

function parametersOf(line: Line, position: Position, kind: Kind, terms: Terms): Parameters | undefined {
  if (position.role === 'action') return terms.actions.get(actionName(line))?.parameters;
  if (position.role !== 'entry') return kind.attributesByName.get(line.head.text)?.parameters;
  const { kinds = {}, any } = position.list;
  return Object.hasOwn(kinds, line.head.text) ? kinds[line.head.text] : any;
}

function outlineDefinition([heading, ...lines]: Line[], terms: Terms): Statement[] {
  const kind = terms.kinds.get(heading.head.text);
  const statements: Statement[] = [{ role: 'heading', line: heading, heading, kind, parameters: {} }];
  if (!kind) return statements;
  const pending = nest(heading, lines, () => {}).map((line): [Node, Position] => [line, { role: 'attribute' }]);
  for (const [line, position] of pending) {
    statements.push({ ...position, line, heading, kind, parameters: parametersOf(line, position, kind, terms) ?? {} });
    const attribute = position.role === 'attribute' ? kind.attributesByName.get(line.head.text) : undefined;
    let below = position;
    if (attribute?.tree) below = { role: 'action', mode: attribute.tree };
    if (attribute?.lines) {
      below = { role: 'entry', list: attribute.lines };
      const [head, ...parameters] = line.parameters;
      if (head) pending.push([{ ...line, head, parameters, children: [] }, below]);
    }
    for (const child of line.children) pending.push([child, below]);
  }
  return statements;
}

/** In the order of the file. */
export function outline(lines: readonly Line[], terms: Terms): Statement[] {
  const blocks: Line[][] = [];
  for (const line of lines) {
    if (blocks.length === 0 || (terms.kinds.has(line.head.text) && line.parameters.length === 0)) blocks.push([]);
    blocks[blocks.length - 1].push(line);
  }
  return blocks
    .flatMap((block) => outlineDefinition(block, terms))
    .sort((a, b) => a.line.head.offset - b.line.head.offset);
}

/** The parameter that one of a statement's tokens fills, once `toCome` more have been written after the last. */
export function parameterOf(statement: Statement, token: Token, toCome = 0): Parameter | undefined {
  const filters = statement.role === 'entry' ? statement.list.filters : undefined;
  if (filters && token.kind === 'pair') {
    const [, refersTo] = Object.entries(filters).find(([key]) => key.toLowerCase() === token.name.toLowerCase()) ?? [];
    return param.word({ refersTo });
  }
  const tokens = statement.line.parameters.filter(({ kind }) => !filters || kind !== 'pair');
  const parameters = Object.values(statement.parameters);
  let spare = Math.max(0, tokens.length + toCome - parameters.filter((each) => !isOptional(each)).length);
  let index = tokens.indexOf(token);
  for (const parameter of index < 0 ? [] : parameters) {
    const extra = takesList(parameter) ? spare : Math.min(spare, Number(isOptional(parameter)));
    const taken = extra + Number(!isOptional(parameter));
    if (index < taken && parameter.type === 'assignments') return index % 2 ? param.value() : param.variable();
    if (index < taken) return parameter;
    index -= taken;
    spare -= extra;
  }
  return undefined;
}
