import type { ParameterSchemas, Schema } from '../../ecs/index.ts';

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

/** Matches positional values to named parameters. A problem names its parameter. */
export function validateArguments(
  parameters: ParameterSchemas,
  values: readonly unknown[],
): Checked<Record<string, unknown>> {
  const args: Record<string, unknown> = {};
  for (const [index, [name, schema]] of Object.entries(parameters).entries()) {
    const given = values[index] ?? undefined;
    const checked = validate(schema, given);
    if (checked.problem !== undefined) {
      return { problem: given === undefined ? `"${name}" is missing` : `"${name}" is wrong. ${checked.problem}` };
    }
    args[name] = checked.value;
  }
  return { value: args };
}
