import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LuaFactory } from 'wasmoon';
import { evaluate, parseExpression, toText } from '../../loader/uri/expression/index.ts';

const VARIABLES = { n: 7, half: 0.5, word: 'pika', no: false };

function run(text) {
  const expression = parseExpression(text);
  if ('message' in expression) throw new Error(expression.message);
  return evaluate(expression, (name) => VARIABLES[name]);
}

// No parentheses are added around operands, so precedence is what is tested.
const expressions = (atoms, operators) =>
  fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 4, depthSize: 'medium' },
      fc.constantFrom(...atoms),
      {
        weight: 4,
        arbitrary: fc.tuple(tie('any'), fc.constantFrom(...operators), tie('any')).map((parts) => parts.join(' ')),
      },
      fc.tuple(fc.constantFrom('- ', '- ', 'not '), tie('any')).map((parts) => parts.join('')),
      tie('any').map((inner) => `(${inner})`),
    ),
  })).any;

const LOGIC = ['and', 'or', '==', '~=', '!=', '<', '<=', '>', '>='];

test.each([
  // Lua tells 2 from 2.0 and the language does not, so division gets floats and joining gets integers.
  [
    'arithmetic',
    ['0.0', '1.0', '2.0', '3.0', '2.5', '$half', '"4.0"'],
    ['+', '-', '*', '/', '//', '%', '^', '+', '*', '<', 'or'],
    7,
  ],
  [
    'logic and text',
    ['1', '2', '10', '$n', '"12"', "'b'", '$word', '$no', '$unset', 'true', 'nil'],
    [...LOGIC, '..', '..', '+', '-'],
    8,
  ],
])('%s agrees with Lua', async (_, atoms, operators, seed) => {
  const lua = await new LuaFactory().createEngine();
  lua.doStringSync('n, half, word, no = 7, 0.5, "pika", false');
  let succeeded = 0;
  const property = fc.property(expressions(atoms, operators), (text) => {
    const code = text.replaceAll('$', '').replaceAll('!=', '~=');
    const expected = lua.doStringSync(
      `local ok, value = pcall(function() return ${code} end) if ok then return value end return 'error'`,
    );
    lua.global.setTop(0);
    let actual = 'error';
    try {
      actual = run(text) ?? null;
      succeeded++;
    } catch (error) {
      expect(error.message).toMatch(/^Cannot/);
    }
    const round = (value) => (typeof value === 'number' ? Number(value.toPrecision(10)) + 0 : value);
    expect(round(actual)).toBe(round(expected));
  });
  fc.assert(property, { seed, numRuns: 3000 });
  expect(succeeded).toBeGreaterThan(500);
  lua.global.close();
});

test.each([
  ['6 / 2', '3'],
  ['0.1 + 0.2', '0.3'],
  ['"You have " .. 2 ^ 3', 'You have 8'],
  ['1..2', '12'],
  ['($unset or 0) + 1', '1'],
  ['$n or 0 + 1', '7'],
  ['word == “pika”', 'true'],
])('{%s} reads as %s', (text, expected) => {
  expect(toText(run(text))).toBe(expected);
});

test.each([
  ['$n = 1', 'write "=="'],
  ['$n && 1', 'Write "and"'],
  ['(1 + 2', 'Expected ")"'],
  ['"open', 'matching quote'],
  ['os.exit()', 'found .'],
  ['$unset + 1', '$unset, which is nil. Set it first'],
  ['('.repeat(70), 'nested over'],
])('{%s} is refused with a reason', (text, hint) => {
  expect(() => run(text)).toThrow(hint);
});
