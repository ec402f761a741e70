import * as v from 'valibot';
import type { Report } from '../diagnostics.ts';
import { coerce, keyPaths } from '../schemas/coerce.ts';
import type { Schema } from '../schemas/common.ts';
import { DEFAULT_TIERS } from '../schemas/configs.ts';
import type { Source } from '../text.ts';
import { nearest, show } from '../wording.ts';
import { parseEntries, parseSettings } from './documents.ts';
import { formatPath, isRecord, type Located, locate, type Path, valueAt } from './node.ts';
import { describeDecimalComma } from './parser.ts';

export type Settings = Located<Record<string, unknown>>;

/** For a key that the schema lacks: `true` to pass over it in silence, or a sentence to add to the warning. */
export type ForeignKeys = (path: Path) => true | string | undefined;

function pathOf(issue: v.GenericIssue): Path {
  return issue.path?.map(({ key }) => key as string | number) ?? [];
}

function reportIssue(issue: v.GenericIssue, written: Located<unknown>, cost: string, report: Report): void {
  const path = pathOf(issue);
  const place = written.at(...path);
  const name = formatPath(path);
  if (issue.input === undefined) {
    report.error('missing-field', place, `"${name}" is missing, and has no default. ${cost}`);
    return;
  }
  const input = valueAt(written.value, path) ?? issue.input;
  if (issue.type === 'number' && typeof input === 'string' && /^\s*-?[\d.]+,[\d.,]+\s*$/.test(input)) {
    report.error('decimal-comma', place, `${name}: ${describeDecimalComma(show(input))} ${cost}`);
  } else if (path.at(-2) === 'points' && Array.isArray(input) && input.length > 2) {
    const message = `${name}: expected [x, y], found ${input.length} numbers. Write a decimal comma as a point (12.5), and leave out the height.`;
    report.error('decimal-comma', place, `${message} ${cost}`);
  } else {
    const choices = issue.type === 'picklist' ? (issue.expected?.match(/\w+/g) ?? []) : [];
    const guess =
      typeof input === 'string' &&
      (nearest(input, choices) ?? choices.find((choice) => input[0]?.toUpperCase() === choice));
    const hint = guess ? ` Did you mean "${guess}"?` : '';
    report.error('invalid-value', place, `${name}: expected ${issue.message}, found ${show(input)}.${hint} ${cost}`);
  }
}

/** For a key of the right name at the wrong depth, or written with the manual's dots. */
function findHome(schema: Schema<unknown>, key: string): string | undefined {
  const homes = keyPaths(schema).filter((path) => path.join('.') === key || path.at(-1) === key);
  if (homes.length !== 1) return undefined;
  const [home] = homes;
  if (home.length === 1) return 'It belongs outside these braces.';
  return `Write it as ${home.map((part) => `"${part}": `).join('{ ')}…${' }'.repeat(home.length - 1)}.`;
}

function tidyUp(schema: Schema<unknown>, written: Located<unknown>, report: Report, foreign: ForeignKeys): unknown {
  return coerce(schema, written.value, (path, known) => {
    const key = String(path.at(-1));
    const note = key === '$schema' || foreign(path);
    if (note === true) return;
    const guess = nearest(key, known);
    const choices = known.length > 0 ? `The keys here are ${known.join(', ')}. ` : '';
    const hint =
      note ??
      findHome(schema, key) ??
      (guess ? `Did you mean "${guess}"?` : `${choices}Remove it unless another resource reads it.`);
    report.warning(
      'unknown-key',
      written.keyAt(...path),
      `The key ${show(formatPath(path))} has no effect here. ${hint}`,
    );
  });
}

/** The entries of a list file that fit `schema`. */
export function checkEntries<Entry>(
  source: Source,
  schema: Schema<Entry>,
  report: Report,
  foreign: ForeignKeys = () => undefined,
): Located<Entry>[] {
  return parseEntries(source, report).flatMap((node) => {
    const written = locate(node.value, node, source);
    const result = v.safeParse(schema, tidyUp(schema, written, report, foreign), { abortPipeEarly: true });
    if (result.success) return [{ ...written, value: result.output }];
    for (const issue of result.issues) reportIssue(issue, written, 'The entry is left out.', report);
    return [];
  });
}

/** Removes the innermost key on `path`; a list goes whole. */
export function dropKey(settings: Record<string, unknown>, [key, ...rest]: Path): void {
  const part = settings[key];
  if (rest.length > 0 && isRecord(part)) dropKey(part, rest);
  else delete settings[key];
}

/** The keys of a settings file that fit `schema`. Defaults wait until the files of one name are merged. */
export function checkSettings(source: Source, schema: Schema<unknown>, report: Report, foreign: ForeignKeys): Settings {
  const node = parseSettings(source, report);
  const written = locate(node.value, node, source);
  const value = tidyUp(schema, written, report, foreign) as Record<string, unknown>;
  // Dropping one key can leave the object around it unfit in turn.
  for (;;) {
    const { issues } = v.safeParse(schema, value, { abortPipeEarly: true });
    if (!issues) return { ...written, value };
    for (const issue of issues) {
      const path = pathOf(issue);
      reportIssue(issue, written, 'The setting takes its default.', report);
      const [key, tier] = path;
      // A tier stays known, or its weight would cost every spawn in it too.
      if (key === 'spawnChanceByTier' && tier !== undefined) {
        Object.assign(value[key] as object, { [tier]: DEFAULT_TIERS[String(tier).toUpperCase()] ?? 0 });
      } else dropKey(value, path);
    }
  }
}
