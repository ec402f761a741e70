import type { Content } from '../../loader/definitions.ts';
import type { Place } from '../../loader/diagnostics.ts';
import type { Located } from '../../loader/json/node.ts';
import type { Parsed } from '../../loader/kinds.ts';
import { textOf } from '../../loader/uri/compile/literals.ts';
import type { Script } from '../../loader/uri/syntax/lines.ts';
import type { Statement } from './outline.ts';

/** Something that content can refer to. */
export interface Name {
  /** As a parameter's `refersTo`. */
  kind: string;
  id: string;
  /** Absent for the built-in species and biomes. */
  place?: Place;
}

function listed(kind: string, entries?: Located<{ name: string }>[], builtIn: { name: string }[] = []): Name[] {
  if (!entries) return builtIn.map(({ name }) => ({ kind, id: name }));
  return entries.map(({ value, at }) => ({ kind, id: value.name, place: at('name') }));
}

/** Definitions with mistakes in them count too. */
export function namesIn(parsed: Parsed, content: Content, statementsOf: (script: Script) => Statement[]): Name[] {
  const scripted = (parsed.scripts ?? []).flatMap((script) =>
    statementsOf(script).flatMap(({ role, kind, line: { head, parameters } }) => {
      const [id] = parameters;
      if (role !== 'attribute' || !kind || !id || kind.attributesByName.get(head.text)?.name !== kind.id) return [];
      return { kind: kind.name, id: textOf(id), place: script.source.placeAt(id.offset) };
    }),
  );
  return [
    ...listed('ITEM', parsed.items),
    ...listed('SHOP', parsed.shops),
    ...listed('species', parsed.species, content.species),
    ...listed('biome', parsed.biomes, content.biomes),
    ...scripted,
  ];
}
