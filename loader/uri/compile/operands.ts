import { type Expression, partsOf } from '../expression/index.ts';
import type { Operand } from '../program.ts';
import { NAME, variablesIn } from '../syntax/phrase.ts';
import type { Token } from '../syntax/tokens.ts';
import { type Mode, param } from '../vocabulary.ts';
import { type Argument, refuse, textOf, toLiteral } from './literals.ts';
import type { Unit } from './unit.ts';

const VARIABLE_NAME = new RegExp(`^${NAME}$`, 'u');
const NIL: Operand = { kind: 'literal', value: undefined };
const [TARGET, VALUE] = [param.variable(), param.value()];

/** `{$n or 0 + 1}` reads as `{$n or (0 + 1)}`, so it never counts. */
function checkCounter(part: Expression, token: Token, unit: Unit): void {
  if (part.kind !== 'binary' || part.operator !== 'or') return;
  const { left, right } = part;
  if (left.kind !== 'variable' || right.kind !== 'binary' || !['+', '-'].includes(right.operator)) return;
  if (right.left.kind !== 'constant' || typeof right.left.value !== 'number') return;
  const amount = right.right.kind === 'constant' ? right.right.value : '…';
  const fix = `Write {($${left.name} or ${right.left.value}) ${right.operator} ${amount}}.`;
  unit.warn('or-precedence', token, `"${right.operator}" is worked out before "or", so this never counts. ${fix}`);
}

function variableName(argument: Argument, unit: Unit): string | undefined {
  const { token } = argument;
  const name = token.kind === 'variable' ? token.name : textOf(token);
  if (token.kind !== 'any' && VARIABLE_NAME.test(name)) return name;
  return refuse(argument, "a variable's name, made of letters, digits and _", unit);
}

/** The operand of a token whose value is known only as the tree runs. */
function toComputed({ token, parameter: { type } }: Argument, unit: Unit): Operand | undefined {
  if (token.kind === 'variable') return { kind: 'variable', name: token.name };
  if (token.kind === 'expression') {
    for (const part of partsOf(token.expression)) checkCounter(part, token, unit);
    return { kind: 'expression', expression: token.expression };
  }
  if (token.kind === 'phrase' && variablesIn(token.template).length > 0)
    return { kind: 'template', template: token.template };
  if (token.kind !== 'key' || !['text', 'localText', 'value'].includes(type)) return undefined;
  return { kind: 'translation', key: token.name, templates: unit.setting.translate(token.name, token.offset) };
}

function variablesRead(operand: Operand): string[] {
  if (operand.kind === 'variable') return [operand.name];
  if (operand.kind === 'template') return variablesIn(operand.template);
  if (operand.kind === 'translation') return Object.values(operand.templates).flatMap(variablesIn);
  if (operand.kind === 'literal') return [];
  return [...partsOf(operand.expression)].flatMap((part) => (part.kind === 'variable' ? [part.name] : []));
}

/** `index` is the token's place among those of a parameter that repeats. */
export function toOperand(argument: Argument, index: number, mode: Mode, unit: Unit): Operand {
  const { parameter, token } = argument;
  const { type, scope = 'npc', refersTo } = parameter;
  if (type === 'assignments') return toOperand({ ...argument, parameter: index % 2 ? VALUE : TARGET }, 0, mode, unit);
  if (token.kind === 'any') return { kind: 'literal', value: toLiteral(argument, unit) };
  if (type === 'variable') {
    const name = variableName(argument, unit);
    if (name) unit.writes.push({ name, scope });
    return { kind: 'literal', value: name };
  }
  let operand: Operand | undefined;
  if (type === 'entity' && token.kind !== 'expression') {
    const name = variableName(argument, unit);
    operand = name ? { kind: 'variable', name } : NIL;
  } else operand = toComputed(argument, unit);
  if (!operand) return { kind: 'literal', value: toLiteral(argument, unit) };
  if (refersTo) unit.references.push({ kind: refersTo, offset: token.offset });
  for (const name of variablesRead(operand)) unit.reads.push({ name, mode, offset: token.offset });
  return operand;
}
