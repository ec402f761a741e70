import { LIMITS } from '../../limits.ts';
import type { BinaryOperator, Expression } from './syntax.ts';

/** Lua's binding powers, to the left and to the right. */
const POWERS = new Map<string, [left: number, right: number]>([
  ['or', [1, 1]],
  ['and', [2, 2]],
  ...['<', '<=', '>', '>=', '==', '~=', '!='].map((operator): [string, [number, number]] => [operator, [3, 3]]),
  ['..', [9, 8]],
  ['+', [10, 10]],
  ['-', [10, 10]],
  ...['*', '/', '//', '%'].map((operator): [string, [number, number]] => [operator, [11, 11]]),
  ['^', [14, 13]],
]);
const UNARY_POWER = 12;

const CONSTANTS = new Map([
  ['true', true],
  ['false', false],
  ['nil', undefined],
]);
const ESCAPES = new Map([
  ['n', '\n'],
  ['t', '\t'],
]);
const MISTAKES = new Map([
  ['=', 'To compare, write "==".'],
  ['&&', 'Write "and".'],
  ['||', 'Write "or".'],
  ['!', 'Write "not".'],
  [',', 'Write decimals with a point.'],
]);

const QUOTED = String.raw`["“”„](?:\\.|[^"“”\\])*["“”]|['‘’](?:\\.|[^'‘’\\])*['‘’]`;
const NUMBER = String.raw`0[xX][\da-fA-F]+|(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:[eE][+-]?\d+)?`;
const TOKEN = new RegExp(
  String.raw`(${QUOTED})|(${NUMBER})|(\$?[\p{L}_][\p{L}\p{N}_]*)|\/\/|\.\.|[<>=~!]=|&&|\|\||\S`,
  'gu',
);

/** `offset` counts from the start of the expression's text. */
export interface ExpressionProblem {
  offset: number;
  message: string;
}

class Refusal extends Error {
  constructor(
    readonly offset: number,
    message: string,
  ) {
    super(message);
  }
}

class Parser {
  private readonly tokens: RegExpExecArray[] = [];
  private index = 0;

  constructor(private readonly text: string) {
    for (const token of text.matchAll(TOKEN)) {
      if (this.tokens.push(token) > LIMITS.expressionParts)
        throw new Refusal(0, `The expression has over ${LIMITS.expressionParts} parts. Split it with "set".`);
    }
  }

  whole(): Expression {
    const expression = this.above(0, 0);
    if (this.index < this.tokens.length) this.refuse('an operator or the end of the expression');
    return expression;
  }

  /** Reads on for as long as operators bind more tightly than `power`. */
  private above(power: number, nesting: number): Expression {
    if (nesting > LIMITS.expressionDepth)
      throw new Refusal(0, `The expression is nested over ${LIMITS.expressionDepth} deep. Split it with "set".`);
    let left = this.operand(nesting);
    for (;;) {
      const symbol = this.tokens[this.index]?.[0];
      const powers = POWERS.get(symbol);
      if (!powers || powers[0] <= power) return left;
      this.index++;
      const operator = (symbol === '!=' ? '~=' : symbol) as BinaryOperator;
      left = { kind: 'binary', operator, left, right: this.above(powers[1], nesting + 1) };
    }
  }

  private operand(nesting: number): Expression {
    const [symbol = '', quoted, number, name] = this.tokens[this.index] ?? [];
    const isValue = quoted || number || (name && !POWERS.has(name));
    if (!isValue && symbol !== '-' && symbol !== '(') this.refuse('a value');
    this.index++;
    if (symbol === '-' || symbol === 'not')
      return { kind: 'unary', operator: symbol, operand: this.above(UNARY_POWER, nesting + 1) };
    if (quoted)
      return {
        kind: 'constant',
        value: quoted.slice(1, -1).replace(/\\(.)/g, (_, letter) => ESCAPES.get(letter) ?? letter),
      };
    if (number) return { kind: 'constant', value: Number(number) };
    if (CONSTANTS.has(symbol)) return { kind: 'constant', value: CONSTANTS.get(symbol) };
    if (name) return { kind: 'variable', name: name.replace('$', '') };
    const inner = this.above(0, nesting + 1);
    if (this.tokens[this.index]?.[0] !== ')') this.refuse('")"');
    this.index++;
    return inner;
  }

  private refuse(expected: string): never {
    const token = this.tokens[this.index];
    if (!token) throw new Refusal(this.text.length, `Expected ${expected}, but the expression ends.`);
    const hint = /^["“”„'‘’]$/.test(token[0]) ? 'Close the text with a matching quote.' : MISTAKES.get(token[0]);
    throw new Refusal(token.index, `Expected ${expected}, found ${token[0]}.${hint ? ` ${hint}` : ''}`);
  }
}

/** Parses what stands between the braces. A variable may leave out its `$`. */
export function parseExpression(text: string): Expression | ExpressionProblem {
  try {
    return new Parser(text).whole();
  } catch (error) {
    if (error instanceof Refusal) return { offset: error.offset, message: error.message };
    throw error;
  }
}
