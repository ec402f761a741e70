import { show } from '../../wording.ts';
import type { Line } from '../syntax/lines.ts';
import type { Token } from '../syntax/tokens.ts';
import { isOptional, usageOf } from '../usage.ts';
import type { Parameter, Parameters } from '../vocabulary.ts';
import { explainParameters } from './habits.ts';
import { checkLiteralSlips } from './literal-slips.ts';
import { type Argument, textOf } from './literals.ts';
import type { Unit } from './unit.ts';

const TEXTS: readonly Parameter['type'][] = ['text', 'localText', 'word', 'value'];
const CONTINUED = 'A line that starts with a quote continues the one before. To say it, put "tell" first.';

export function takesList({ repeats, type }: Parameter): boolean {
  return Boolean(repeats) || type === 'assignments';
}

/**
 * Deals a line's tokens out to its parameters, and gives each parameter's value by name: a list for one that repeats.
 * One that is left out is read as `_`. Gives nothing if the line has too few tokens or too many.
 */
export function readArguments<Read>(
  line: Line,
  parameters: Parameters,
  unit: Unit,
  read: (argument: Argument, index: number) => Read,
): Record<string, Read | Read[]> | undefined {
  const { head, parameters: tokens } = line;
  if (tokens.some(({ kind }) => kind === 'broken')) return undefined;
  const entries = Object.entries(parameters);
  const required = entries.filter(([, parameter]) => !isOptional(parameter));
  const habit = explainParameters(line);
  const usage = `${habit ? `${habit} ` : ''}Write: ${usageOf(head.text, parameters)}`;
  const isUnquoted = tokens.some(({ kind }) => kind === 'word') && entries.some(([, { type }]) => TEXTS.includes(type));
  const quoting = `${isUnquoted && !habit ? 'A text of several words needs "double quotes". ' : ''}${usage}`;
  const fixFor = ({ offset }: Token, otherwise: string): string =>
    offset === line.continuedAt ? `${CONTINUED} ${usage}` : otherwise;

  let spare = tokens.length - required.length;
  if (spare < 0) {
    const missing = required.slice(spare).map(([name, { type }]) => (type === 'assignments' ? 'a variable' : name));
    return unit.error('missing-parameter', head, `${show(head.text)} is missing ${missing.join(', ')}. ${usage}`);
  }
  const extra = tokens[entries.length];
  if (extra && !entries.some(([, parameter]) => takesList(parameter))) {
    const message = `${show(textOf(extra))} is more than ${show(head.text)} takes. ${fixFor(extra, quoting)}`;
    return unit.error('extra-parameter', extra, message);
  }

  const values: Record<string, Read | Read[]> = {};
  const omitted: Token = { kind: 'any', text: '_', offset: head.offset, end: head.end };
  const { report } = unit.setting;
  const errorsBefore = report.errorCount;
  let next = 0;
  for (const [name, parameter] of entries) {
    const readOne = (token: Token, index: number): Read => {
      const fix = fixFor(token, token.kind === 'word' && tokens[next - 1]?.kind === 'word' ? quoting : usage);
      return read({ name: entries.length === 1 ? head.text : name, parameter, token, fix }, index);
    };
    const taken = takesList(parameter) ? spare : Math.min(spare, Number(isOptional(parameter)));
    const given = tokens.slice(next, next + taken + Number(!isOptional(parameter)));
    values[name] = takesList(parameter) ? given.map(readOne) : readOne(given[0] ?? omitted, 0);
    spare -= taken;
    next += given.length;
  }
  if (report.errorCount === errorsBefore) checkLiteralSlips(line, Object.values(parameters), unit);
  return values;
}
