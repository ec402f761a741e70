import type { Value } from '../program.ts';
import type { BinaryOperator, Expression } from './syntax.ts';
import { isTruthy, toNumber, toText } from './values.ts';

/** A behaviour that doubles a text on each cycle would otherwise exhaust memory in half a minute. */
const MAX_TEXT_LENGTH = 10_000;

function describe(expression: Expression, value: Value): string {
  const shown = typeof value === 'string' ? `"${value}"` : toText(value);
  if (expression.kind !== 'variable') return shown;
  return `$${expression.name}, which is ${shown}${value === undefined ? `. Set it first, or write ($${expression.name} or 0)` : ''}`;
}

function numberOf(expression: Expression, value: Value): number {
  const number = toNumber(value);
  if (number === undefined) throw new Error(`Cannot do arithmetic on ${describe(expression, value)}.`);
  return number;
}

function textOf(expression: Expression, value: Value): string {
  if (value === undefined || typeof value === 'boolean') throw new Error(`Cannot join ${describe(expression, value)}.`);
  return toText(value);
}

function calculate(operator: BinaryOperator, a: number, b: number): number {
  if (operator === '+') return a + b;
  if (operator === '-') return a - b;
  if (operator === '*') return a * b;
  if (operator === '/') return a / b;
  if (operator === '//') return Math.floor(a / b);
  // JavaScript gives NaN for 1 to an infinite power, where C gives 1.
  if (operator === '^') return a === 1 || (a === -1 && Math.abs(b) === Number.POSITIVE_INFINITY) ? 1 : a ** b;
  // The remainder takes the sign of the divisor.
  const remainder = a % b;
  return remainder !== 0 && remainder < 0 !== b < 0 ? remainder + b : remainder;
}

const areEqual = (a: Value, b: Value): boolean =>
  typeof a === 'object' && typeof b === 'object' ? a.entity === b.entity : a === b;

/** Follows Lua, with every number a float. Throws where Lua would. */
export function evaluate(expression: Expression, read: (variable: string) => Value): Value {
  if (expression.kind === 'constant') return expression.value;
  if (expression.kind === 'variable') return read(expression.name);
  if (expression.kind === 'unary') {
    const value = evaluate(expression.operand, read);
    return expression.operator === 'not' ? !isTruthy(value) : -numberOf(expression.operand, value);
  }
  const { operator, left, right } = expression;
  const a = evaluate(left, read);
  if (operator === 'and') return isTruthy(a) ? evaluate(right, read) : a;
  if (operator === 'or') return isTruthy(a) ? a : evaluate(right, read);
  const b = evaluate(right, read);
  if (operator === '==' || operator === '~=') return areEqual(a, b) === (operator === '==');
  if (operator === '..') {
    const joined = textOf(left, a) + textOf(right, b);
    if (joined.length > MAX_TEXT_LENGTH) throw new Error(`The joined text is over ${MAX_TEXT_LENGTH} characters long.`);
    return joined;
  }
  if (!'<=>='.includes(operator)) return calculate(operator, numberOf(left, a), numberOf(right, b));
  if (typeof a !== typeof b || (typeof a !== 'number' && typeof a !== 'string')) {
    throw new Error(
      `Cannot compare ${describe(left, a)} with ${describe(right, b)}. To read a text as a number, add 0 to it.`,
    );
  }
  const other = b as typeof a;
  return operator[0] === '<'
    ? a < other || (operator === '<=' && a === b)
    : a > other || (operator === '>=' && a === b);
}
