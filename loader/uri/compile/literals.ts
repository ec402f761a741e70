import type { LocalText } from '../../../components/text.ts';
import { toDashed } from '../../schemas/common.ts';
import { show, suggest } from '../../wording.ts';
import { spell } from '../syntax/phrase.ts';
import { readNumber, type Token } from '../syntax/tokens.ts';
import { isOptional } from '../usage.ts';
import type { Parameter } from '../vocabulary.ts';
import type { Unit } from './unit.ts';

export type Literal = string | number | boolean | undefined;

/** A token in the place of a parameter. */
export interface Argument {
  name: string;
  parameter: Parameter;
  token: Token;
  /** Advice for when the token does not fit. */
  fix: string;
}

const CONSTANTS = new Map(Object.entries({ true: true, false: false, nil: undefined }));
const FLAGS = new Map(Object.entries({ true: true, yes: true, 1: true, false: false, no: false, 0: false }));

export function textOf(token: Token): string {
  return token.kind === 'phrase' ? spell(token.template) : token.text;
}

/** What a token means where anything may stand. */
export function plainValue(token: Token): Literal {
  if (token.kind === 'number') return token.value;
  return token.kind === 'word' && CONSTANTS.has(token.text) ? CONSTANTS.get(token.text) : textOf(token);
}

export function localText(token: Token, unit: Unit): LocalText {
  if (token.kind !== 'key') return textOf(token);
  const texts = Object.entries(unit.setting.translate(token.name, token.offset));
  return texts.length > 0 ? Object.fromEntries(texts.map(([language, text]) => [language, spell(text)])) : token.name;
}

export function refuse({ name, token, fix }: Argument, expected: string, unit: Unit): undefined {
  return unit.error('invalid-value', token, `${name}: expected ${expected}, found ${show(textOf(token))}. ${fix}`);
}

function toNumber(argument: Argument, unit: Unit): number | undefined {
  const { name, token, parameter } = argument;
  const { type, min = Number.NEGATIVE_INFINITY, max = Number.POSITIVE_INFINITY } = parameter;
  // Coordinates are often pasted with commas between them.
  const text = textOf(token).trim().replace(/,$/, '');
  const value = readNumber(text);
  if (value === undefined && /^[+−–-]?\d+,\d+$/.test(text)) {
    const fix = `Write decimals with a point, as in ${text.replace(',', '.')}, and thousands with no separator.`;
    return unit.error('decimal-comma', token, `${name}: ${text} has a comma in it. ${fix}`);
  }
  if (value !== undefined && value >= min && value <= max && (type === 'number' || Number.isInteger(value)))
    return value;
  const range = `${Number.isFinite(min) ? ` from ${min}` : ''}${Number.isFinite(max) ? ` up to ${max}` : ''}`;
  return refuse(argument, `a ${type === 'integer' ? 'whole ' : ''}number${range}`, unit);
}

function toWord(argument: Argument, unit: Unit): string | undefined {
  const { name, token, parameter } = argument;
  const { choices, refersTo } = parameter;
  const text = textOf(token);
  if (choices) {
    const choice = choices.find((each) => each.toLowerCase() === text.toLowerCase());
    return (
      choice ??
      unit.error(
        'invalid-value',
        token,
        `${name} cannot be ${show(text)}.${suggest(text, choices) || ` ${argument.fix}`}`,
      )
    );
  }
  if (!text.trim() || /\p{Cc}/u.test(text)) return refuse(argument, 'a name', unit);
  if (token.kind === 'key') {
    unit.warn(
      'not-translated',
      token,
      `${name} is a name, and is never translated. Remove the dot, or put it in quotes.`,
    );
  }
  const word = refersTo === 'species' ? toDashed(text) : refersTo === 'biome' ? text.toUpperCase() : text;
  if (refersTo) unit.references.push({ kind: refersTo, name: word, offset: token.offset });
  return word;
}

/** The token's value in its parameter's type. */
export function toLiteral(argument: Argument, unit: Unit): Literal {
  const { name, token, parameter, fix } = argument;
  if (token.kind === 'broken') return undefined;
  if (token.kind === 'any') {
    if (isOptional(parameter)) return parameter.default as Literal;
    return unit.error('missing-parameter', token, `${name} has no default, so "_" cannot stand for it. ${fix}`);
  }
  switch (parameter.type) {
    case 'number':
    case 'integer':
      return toNumber(argument, unit);
    case 'boolean':
      return FLAGS.get(textOf(token).toLowerCase()) ?? refuse(argument, 'true or false', unit);
    case 'word':
      return toWord(argument, unit);
    case 'value':
      return plainValue(token);
    default:
      return textOf(token);
  }
}
