import type { AttributeSignature, Parameter, Parameters } from './vocabulary.ts';

export function isOptional(parameter: Parameter): boolean {
  return Boolean(parameter.optional) || parameter.default !== undefined;
}

function describe([name, parameter]: [string, Parameter]): string {
  if (parameter.type === 'assignments') return 'variable value…';
  const fallback = parameter.default === undefined || parameter.default === '' ? '' : `=${parameter.default}`;
  const text = `${name}${parameter.repeats ? '…' : ''}${fallback}`;
  return isOptional(parameter) ? `[${text}]` : text;
}

/** How a line is written, as in `goToEntity entity [distance=2]`. */
export function usageOf(name: string, parameters: Parameters = {}): string {
  return [name, ...Object.entries(parameters).map(describe)].join(' ');
}

/** Looks entries up by name and by alias. */
export function byName<Entry extends Pick<AttributeSignature, 'aliases'> & { name: string }>(
  entries: readonly Entry[],
): Map<string, Entry> {
  return new Map(entries.flatMap((entry) => [entry.name, ...(entry.aliases ?? [])].map((name) => [name, entry])));
}
