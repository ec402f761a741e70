import type { ParameterSchemas, Schema } from '../../ecs/index.ts';
import type { Reading } from './readings.ts';

export type Checked<Value> = { value: Value; problem?: undefined } | { problem: string };

const MAX_PROBLEM_LENGTH = 300;

export function validate<Output>(schema: Schema<unknown, Output>, input: unknown): Checked<Output> {
  const result = schema['~standard'].validate(input);
  if ('then' in result) throw new Error('A schema validated asynchronously. Use a synchronous one.');
  if (!result.issues) return { value: result.value };
  const [{ message, path = [] }] = result.issues;
  const place = path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');
  return { problem: (place ? `${place}: ${message}` : message).slice(0, MAX_PROBLEM_LENGTH) };
}

/** Tries the input as it is, then each reading of it. The first reading is the likeliest, so a problem is that one's. */
export function validateReadings<Output>(
  schema: Schema<unknown, Output>,
  input: unknown,
  readings: readonly Reading[],
): Checked<Output> {
  const asGiven = validate(schema, input);
  if (asGiven.problem === undefined) return asGiven;
  const others = readings.map((read) => validate(schema, read(input)));
  return others.find(({ problem }) => problem === undefined) ?? others[0] ?? asGiven;
}

/** Matches positional values to named parameters. A problem names its parameter. */
export function validateArguments(
  parameters: ParameterSchemas,
  values: readonly unknown[],
  readings: readonly Reading[] = [],
): Checked<Record<string, unknown>> {
  const args: Record<string, unknown> = {};
  for (const [index, [name, schema]] of Object.entries(parameters).entries()) {
    const given = values[index] ?? undefined;
    const checked = validateReadings(schema, given, readings);
    if (checked.problem !== undefined) {
      return { problem: given === undefined ? `"${name}" is missing` : `"${name}" is wrong. ${checked.problem}` };
    }
    args[name] = checked.value;
  }
  return { value: args };
}
