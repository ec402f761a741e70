import type { Expression } from '../../../loader/uri/expression/syntax.ts';
import type { ActionNode, Operand } from '../../../loader/uri/program.ts';

function writeExpression(expression: Expression, isNested = false): string {
  if (expression.kind === 'constant') return JSON.stringify(expression.value) ?? 'nil';
  if (expression.kind === 'variable') return `$${expression.name}`;
  const text =
    expression.kind === 'unary'
      ? `${expression.operator} ${writeExpression(expression.operand, true)}`
      : `${writeExpression(expression.left, true)} ${expression.operator} ${writeExpression(expression.right, true)}`;
  return isNested ? `(${text})` : text;
}

function writeOperand(operand: Operand): string {
  if (operand.kind === 'variable') return `$${operand.name}`;
  if (operand.kind === 'translation') return `.${operand.key}`;
  if (operand.kind === 'expression') return `{${writeExpression(operand.expression)}}`;
  if (operand.kind === 'template')
    return `"${operand.template.map((part) => (typeof part === 'string' ? part : `$${part.variable}`)).join('')}"`;
  const word = String(operand.value ?? '_');
  return /^\S+$/.test(word) ? word : `"${word}"`;
}

/** A line as it was compiled, with its defaults filled in. The file may say something else by now. */
export function writeLine({ action, isLocked, operands }: ActionNode): string {
  const words = [isLocked ? `*${action}` : action, ...Object.values(operands).flat().map(writeOperand)];
  while (words.at(-1) === '_') words.pop();
  return words.join(' ');
}
