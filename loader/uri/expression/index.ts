export { evaluate } from './evaluate.ts';
export { parseExpression } from './parse.ts';
export { type Expression, partsOf } from './syntax.ts';
export { isTruthy, toNumber, toText } from './values.ts';
