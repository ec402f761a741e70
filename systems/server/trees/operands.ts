import { type LocalText, pickLanguage } from '../../../components/text.ts';
import { evaluate, toNumber, toText } from '../../../loader/uri/expression/index.ts';
import type { ActionNode, Operand, Template, Value } from '../../../loader/uri/program.ts';
import type { Parameter, Parameters } from '../../../loader/uri/vocabulary.ts';

/** What operands are read against. */
export interface Scope {
  readonly locale: string;
  readonly serverLocale: string;
  get(variable: string): Value;
}

/** A value goes in as it is: whatever a player typed is never read as a variable or a key. */
function fill(template: Template, scope: Scope, escapeValue = (text: string): string => text): string {
  return template
    .map((part) => (typeof part === 'string' ? part : escapeValue(toText(scope.get(part.variable)))))
    .join('');
}

function valueFor(operand: Operand, scope: Scope, escapeValue?: Parameter['escape']): Value {
  if (operand.kind === 'literal') return operand.value;
  if (operand.kind === 'template') return fill(operand.template, scope, escapeValue);
  if (operand.kind === 'translation') {
    return fill(pickLanguage(operand.templates, scope.locale, scope.serverLocale) ?? [operand.key], scope, escapeValue);
  }
  const value =
    operand.kind === 'variable' ? scope.get(operand.name) : evaluate(operand.expression, (name) => scope.get(name));
  return escapeValue ? escapeValue(toText(value)) : value;
}

function inAllLanguages(operand: Operand, scope: Scope): LocalText {
  const templates = operand.kind === 'translation' ? Object.entries(operand.templates) : [];
  if (templates.length === 0) return toText(valueFor(operand, scope));
  return Object.fromEntries(templates.map(([language, template]) => [language, fill(template, scope)]));
}

function resolve(name: string, parameter: Parameter, operand: Operand, scope: Scope): unknown {
  const { type, min = Number.NEGATIVE_INFINITY, max = Number.POSITIVE_INFINITY, choices } = parameter;
  if (operand.kind === 'literal' && type !== 'entity') return operand.value;
  if (type === 'localText') return inAllLanguages(operand, scope);
  const value = valueFor(operand, scope, parameter.escape);
  if (value === undefined && (parameter.optional || parameter.default !== undefined)) return parameter.default;
  const refuse = (expected: string): never => {
    const holder = operand.kind === 'variable' ? `$${operand.name} is` : 'it is';
    throw new Error(
      `"${name}" must be ${expected}, but ${holder} ${typeof value === 'string' ? `"${value}"` : toText(value)}.`,
    );
  };
  if (type === 'value') return value;
  if (type === 'boolean') return value !== undefined && value !== false;
  if (type === 'entity') return typeof value === 'object' ? value.entity : refuse('an entity, set by a get… action');
  if (type === 'number' || type === 'integer') {
    const number = toNumber(value) ?? Number.NaN;
    if (!Number.isFinite(number) || (type === 'integer' && !Number.isInteger(number)))
      refuse(type === 'integer' ? 'a whole number' : 'a number');
    if (number < min) refuse(`at least ${min}`);
    return number > max ? refuse(`at most ${max}`) : number;
  }
  const text = toText(value);
  if (!choices) return text;
  return (
    choices.find((choice) => choice.toLowerCase() === text.toLowerCase()) ?? refuse(`one of ${choices.join(', ')}`)
  );
}

function toPairs(operands: Operand[], scope: Scope): [string, Value][] {
  const values = operands.map((operand) => valueFor(operand, scope));
  return values.flatMap((name, index): [string, Value][] =>
    index % 2 === 0 ? [[name as string, values[index + 1]]] : [],
  );
}

function resolveAll(parameters: Parameters, { operands }: ActionNode, scope: Scope): Record<string, unknown> {
  const args: Record<string, unknown> = {};
  for (const name in parameters) {
    const parameter = parameters[name];
    const given = operands[name];
    if (!Array.isArray(given)) args[name] = given && resolve(name, parameter, given, scope);
    else if (parameter.type === 'assignments') args[name] = toPairs(given, scope);
    else args[name] = given.map((operand) => resolve(name, parameter, operand, scope));
  }
  return args;
}

/** Most lines of a behaviour are all literals and run every second. `args` is absent for any other line. */
const knownLines = new WeakMap<ActionNode, { parameters: Parameters; args: Record<string, unknown> | undefined }>();

const isLiteral = (operand: Operand | Operand[]): boolean => !Array.isArray(operand) && operand.kind === 'literal';

/** A line's arguments as its action wants them. Throws if a variable or an expression gives the wrong kind of value. */
export function resolveArguments(
  parameters: Parameters | undefined,
  node: ActionNode,
  scope: Scope,
): Record<string, unknown> {
  if (!parameters) return {};
  const known = knownLines.get(node);
  if (known?.parameters === parameters) return known.args ? { ...known.args } : resolveAll(parameters, node, scope);
  const args = resolveAll(parameters, node, scope);
  knownLines.set(node, { parameters, args: Object.values(node.operands).every(isLiteral) ? { ...args } : undefined });
  return args;
}
