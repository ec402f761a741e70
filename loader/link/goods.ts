import { formatPlace, type Report } from '../diagnostics.ts';
import type { Located } from '../json/node.ts';
import type { Definition } from '../uri/program.ts';
import { show, suggest } from '../wording.ts';
import { withoutRepeats } from './rules.ts';

type Named = { name: string };

/** A JSON file's entries as definitions of a constructor. */
export function asDefinitions(kind: string, entries: readonly Located<Named>[], report: Report): Definition[] {
  return withoutRepeats(entries, ['name'], report).map(({ value, at }) => ({
    kind,
    id: value.name,
    attributes: value,
    file: at().file,
    line: at().line,
  }));
}

/** The `.uri` definitions that repeat no JSON entry, after those entries. */
export function mergeDefinitions(
  listed: readonly Definition[],
  scripted: readonly Definition[],
  report: Report,
): Definition[] {
  const byKey = new Map(listed.map((definition) => [`${definition.kind} ${definition.id}`, definition]));
  const fresh = scripted.filter(({ kind, id, file, line }) => {
    const first = byKey.get(`${kind} ${id}`);
    const message =
      first &&
      `The ${kind} ${show(id)} is repeated from ${formatPlace({ ...first, column: 1 })}. This one is left out.`;
    if (message) report.error('duplicate-entry', { file, line, column: 1 }, message);
    return !first;
  });
  return [...listed, ...fresh];
}

export function checkShops(
  shops: readonly Located<{ items: string[] }>[],
  definitions: readonly Definition[],
  report: Report,
): void {
  const items = new Set(definitions.filter(({ kind }) => kind === 'ITEM').map(({ id }) => id));
  for (const { value, at } of shops) {
    for (const [index, name] of value.items.entries()) {
      if (!items.has(name))
        report.warning(
          'unknown-reference',
          at('items', index),
          `There is no item named ${show(name)}.${suggest(name, [...items])}`,
        );
    }
  }
}
