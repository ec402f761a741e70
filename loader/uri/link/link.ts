import { formatPlace, type Report } from '../../diagnostics.ts';
import type { Known } from '../../link/entries.ts';
import { show } from '../../wording.ts';
import type { Work } from '../../work.ts';
import { compileFile } from '../compile/file.ts';
import { indexTerms } from '../compile/terms.ts';
import type { Unit } from '../compile/unit.ts';
import type { Definition } from '../program.ts';
import type { Script } from '../syntax/lines.ts';
import { familyOf, type Translation } from '../syntax/translations.ts';
import type { Vocabulary } from '../vocabulary.ts';
import { createHint, type Hint } from './hints.ts';
import { createTranslator, groupTranslations } from './translations.ts';
import { checkVariables } from './variables.ts';

/** By constructor, then by id. A broken definition is listed too, so that naming it is not a second problem. */
type Index = Map<string, Map<string, Unit>>;

function indexUnits(units: readonly Unit[]): Index {
  const index: Index = new Map();
  for (const unit of units) {
    if (!unit.definition) continue;
    const { kind, id } = unit.definition;
    const ids = index.get(kind) ?? new Map<string, Unit>();
    index.set(kind, ids);
    const first = ids.get(id);
    if (!first?.isSound) ids.set(id, unit);
    if (!first) continue;
    const found = `The ${kind} ${show(id)} is repeated from ${formatPlace(first.placeAt(first.idOffset))}.`;
    const message = `${found} Rename or remove one.${first.isSound ? ' This one is left out.' : ''}`;
    unit.setting.report.error('duplicate-entry', unit.placeAt(unit.idOffset), message);
  }
  return index;
}

function checkReferences(units: readonly Unit[], index: Index, known: Known, hint: Hint): void {
  const names = new Map<string, ReadonlyMap<string, unknown> | ReadonlySet<string>>(index);
  names.set('species', known.species).set('biome', new Set(known.biomes));
  function* candidatesFor(kind: string): Generator<string> {
    yield* names.get(kind)?.keys() ?? [];
    for (const definition of known.listed ?? []) if (definition.kind === kind) yield definition.id;
  }
  const listed = new Set(known.listed?.map(({ kind, id }) => `${kind} ${id}`));
  for (const unit of units) {
    for (const reference of unit.references) {
      const { kind, name } = reference;
      if (name === undefined || names.get(kind)?.has(name) || listed.has(`${kind} ${name}`)) continue;
      const fix = hint(name, candidatesFor(kind), 'Define it or mend the name, unless an addon brings it.');
      unit.warn('unknown-reference', reference, `There is no ${kind} named ${show(name)}. ${fix}`);
    }
  }
}

/** Compiles each script with its translations, then checks what the definitions say of each other. */
export function* linkScripts(
  scripts: readonly Script[],
  translations: readonly Translation[],
  vocabulary: Vocabulary,
  known: Known,
  report: Report,
): Work<Definition[]> {
  const terms = indexTerms(vocabulary, known.components);
  const families = groupTranslations(scripts, translations, report);
  const hint = createHint();
  const units: Unit[] = [];
  for (const script of scripts) {
    const { file, source, lines } = script;
    const translate = createTranslator(script, families.get(familyOf(file)) ?? [], hint, report);
    for (const unit of yield* compileFile(lines, { file, source, terms, report, translate })) units.push(unit);
  }
  const passMs = 0.002 * units.length;
  const index = indexUnits(units);
  const find = (kind: string, id: string): Unit | undefined => index.get(kind)?.get(id);
  yield passMs;
  checkReferences(units, index, known, hint);
  yield passMs;
  checkVariables(units, find, hint);
  yield passMs;
  return units.flatMap((unit) => {
    const { definition, isSound } = unit;
    return definition && isSound && find(definition.kind, definition.id) === unit ? [definition] : [];
  });
}
