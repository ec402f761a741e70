export type UnaryOperator = 'not' | '-';
export type BinaryOperator =
  'or' | 'and' | '<' | '<=' | '>' | '>=' | '==' | '~=' | '..' | '+' | '-' | '*' | '/' | '//' | '%' | '^';

/** `nil` is a constant without a value. `!=` has become `~=`. */
export type Expression =
  | { kind: 'constant'; value?: string | number | boolean }
  | { kind: 'variable'; name: string }
  | { kind: 'unary'; operator: UnaryOperator; operand: Expression }
  | { kind: 'binary'; operator: BinaryOperator; left: Expression; right: Expression };

export function* partsOf(expression: Expression): Generator<Expression> {
  yield expression;
  if (expression.kind === 'unary') yield* partsOf(expression.operand);
  if (expression.kind === 'binary') for (const side of [expression.left, expression.right]) yield* partsOf(side);
}
