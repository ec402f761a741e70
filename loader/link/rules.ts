import { formatPlace, type Report } from '../diagnostics.ts';
import { formatPath, type Located, type Path, valueAt } from '../json/node.ts';
import { show } from '../wording.ts';

export const LEFT_OUT = 'The entry is left out.';

/** Keeps the first of the entries that share a value in any of `fields`. */
export function withoutRepeats<Entry>(
  entries: readonly Located<Entry>[],
  fields: readonly (keyof Entry & string)[],
  report: Report,
): Located<Entry>[] {
  const firsts = new Map<string, Located<Entry>>();
  return entries.filter((entry) => {
    const keys = fields.map((field) => `${field} ${entry.value[field]}`.toLowerCase());
    for (const [index, field] of fields.entries()) {
      const first = firsts.get(keys[index]);
      if (!first) continue;
      const message = `The ${field} ${show(entry.value[field])} is repeated from ${formatPlace(first.at(field))}. This one is left out.`;
      report.error('duplicate-entry', entry.at(field), message);
      return false;
    }
    for (const key of keys) firsts.set(key, entry);
    return true;
  });
}

/** Whether the number at `low` is no more than that at `high`. A bound that is left out fits. */
export function inOrder(entry: Located<unknown>, low: Path, high: Path, report: Report): boolean {
  const [min, max] = [low, high].map((path) => valueAt(entry.value, path));
  if (typeof min !== 'number' || typeof max !== 'number' || min <= max) return true;
  const message = `${formatPath(low)} is ${min}, above ${formatPath(high)}, which is ${max}. Swap them or change one.`;
  report.error('invalid-range', entry.at(...low), `${message} ${LEFT_OUT}`);
  return false;
}
