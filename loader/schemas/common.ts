import * as v from 'valibot';
import type { NumberRange } from '../../ecs/fields.ts';
import type { ComponentValues } from '../definitions.ts';

// Each message here and in the schemas is worded to follow "expected".

export type Schema<Output> = v.GenericSchema<unknown, Output>;

export function described<Output>(schema: Schema<Output>, description: string): Schema<Output> {
  return v.pipe(schema, v.description(description));
}

/** A field that may be left out. `fallback` is written as in a file. */
export function defaulted<Output>(schema: Schema<Output>, fallback: unknown, description: string): Schema<Output> {
  return v.optional(described(schema, description), fallback) as Schema<Output>;
}

const LIMIT = 1e9;

export function number({ min = -LIMIT, max = LIMIT }: NumberRange = {}, noun = 'a number'): Schema<number> {
  const from = min > -LIMIT ? ` from ${min}` : '';
  const expected = `${noun}${from}${max < LIMIT ? ` up to ${max}` : ''}`;
  return v.pipe(v.number(expected), v.minValue(min, expected), v.maxValue(max, `${noun}${from} up to ${max}`));
}

export function whole(range: NumberRange): Schema<number> {
  return v.pipe(number(range, 'a whole number'), v.integer('a whole number'));
}

export function choice<const Choice extends string>(choices: readonly Choice[]): Schema<NoInfer<Choice>> {
  return v.picklist(choices, `one of ${choices.join(', ')}`);
}

export function list<Item>(item: Schema<Item>, least: number, expected: string): Schema<Item[]> {
  return v.pipe(v.array(item, expected), v.minLength(least, expected));
}

export function object<Entries extends v.ObjectEntries>(entries: Entries): v.ObjectSchema<Entries, string> {
  return v.object(entries, `an object such as { "${Object.keys(entries)[0]}": … }`);
}

/** `Mr. Mime` gives `mr-mime`, `Nidoran♀` gives `nidoran-f` and `Flabébé` gives `flabebe`. */
export function toDashed(name: string): string {
  const plain = name
    .normalize('NFD')
    .replace(/[\u0300-\u036f'‘’`´]/g, '')
    .normalize()
    .toLowerCase();
  const words = plain
    .replace('♀', '-f')
    .replace('♂', '-m')
    .match(/[\p{L}\p{N}]+/gu);
  return words?.join('-') ?? plain;
}

export const text = v.pipe(
  v.string('a name in quotes'),
  v.nonEmpty('a name'),
  v.check((name) => !/\p{Cc}/u.test(name), 'a name without control characters'),
);
export const dashedName = v.pipe(text, v.transform(toDashed));
export const upperName = v.pipe(text, v.toUpperCase());
export const flag = v.boolean('true or false');
export const level = whole({ min: 1, max: 0xffff });

export const components: Schema<ComponentValues> = defaulted(
  v.record(
    v.string(),
    v.record(v.string(), v.unknown(), 'fields such as { "field": 1 }, or {}'),
    '{ "Name": { "field": 1 } }',
  ),
  {},
  'Components to attach, as { "Name": { "field": value } }.',
);
