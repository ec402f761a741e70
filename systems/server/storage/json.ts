/** `undefined` when the text is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Data may come from another script context, whose `Object.prototype` is not ours. */
function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The first part of a value that would not come back from JSON as it went in. An `undefined` property counts as absent. */
export function findUnsavable(value: unknown, path = 'data', parents: unknown[] = []): string | undefined {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return undefined;
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : `${path} is ${value}`;
  if (typeof value !== 'object') return `${path} is ${value === undefined ? 'undefined' : `a ${typeof value}`}`;
  if (parents.includes(value)) return `${path} contains itself`;
  const isList = Array.isArray(value);
  if (!isList && !isPlain(value)) return `${path} is a ${value.constructor?.name}`;
  const inner = [...parents, value];
  for (const [key, part] of isList ? value.entries() : Object.entries(value)) {
    const problem = isList || part !== undefined ? findUnsavable(part, `${path}.${key}`, inner) : undefined;
    if (problem) return problem;
  }
  return undefined;
}
