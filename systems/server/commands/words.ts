import * as v from 'valibot';
import type { Schema } from '../../../ecs/index.ts';

/** A schema for a typed word that `parse` turns into a value, or into `undefined` if it is not `expected`. */
export function word<Value>(expected: string, parse: (text: string) => Value | undefined): Schema<string, Value> {
  return v.pipe(
    v.string(`Expected ${expected}.`),
    v.rawTransform(({ dataset, addIssue, NEVER }) => {
      const value = parse(dataset.value);
      if (value !== undefined) return value;
      addIssue({ message: `Expected ${expected}, found "${dataset.value}".` });
      return NEVER;
    }),
  );
}

export function numberWord(min: number, max: number, { isWhole = false } = {}): Schema<string, number> {
  return word(`a ${isWhole ? 'whole ' : ''}number from ${min} to ${max}`, (text) => {
    const value = text.trim() === '' ? Number.NaN : Number(text);
    return value >= min && value <= max && (!isWhole || Number.isInteger(value)) ? value : undefined;
  });
}

/** Lets the word be left out. */
export function optionalWord<Value>(schema: Schema<string, Value>): Schema<string | undefined, Value | undefined> {
  const standard = schema['~standard'];
  return {
    '~standard': {
      ...standard,
      validate: (input) => (input === undefined ? { value: undefined } : standard.validate(input)),
    },
  };
}
