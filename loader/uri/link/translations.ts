import { basename } from 'node:path';
import { type Report, wholeFile } from '../../diagnostics.ts';
import { show } from '../../wording.ts';
import type { FileSetting } from '../compile/unit.ts';
import type { Template } from '../program.ts';
import type { Script } from '../syntax/lines.ts';
import { familyOf, type Translation } from '../syntax/translations.ts';
import type { Hint } from './hints.ts';

/** The translations of each script, by `familyOf`. */
export function groupTranslations(
  scripts: readonly Script[],
  translations: readonly Translation[],
  report: Report,
): Map<string, Translation[]> {
  const families = new Map(scripts.map(({ file }): [string, Translation[]] => [familyOf(file), []]));
  for (const translation of translations) {
    const { file, language } = translation;
    const family = families.get(familyOf(file));
    const twin = family?.find((other) => other.language === language);
    if (!family) {
      const message = `No ${basename(familyOf(file))}.uri was read beside this file, so it translates nothing.`;
      report.warning('translation-name', wholeFile(file), `${message} Give the two the same name and folder.`);
    } else if (twin) {
      report.error(
        'duplicate-entry',
        wholeFile(file),
        `The language ${language} is repeated from ${twin.file}. This one is left out.`,
      );
    } else family.push(translation);
  }
  for (const family of families.values()) family.sort((a, b) => (a.language < b.language ? -1 : 1));
  return families;
}

/** Looks up the keys of one script, and reports each gap at the key's first use. */
export function createTranslator(
  { file, source }: Script,
  family: readonly Translation[],
  hint: Hint,
  report: Report,
): FileSetting['translate'] {
  const found = new Map<string, Record<string, Template>>();

  function* keys(): Generator<string> {
    for (const { texts } of family) yield* texts.keys();
  }

  function describeGap(key: string, templates: Record<string, Template>): string | undefined {
    const line = `${key}: "…"`;
    if (Object.keys(templates).length === 0) {
      const home = family[0]?.file ?? file.replace(/uri$/i, 'en.uriloc');
      const fix = hint(key, keys(), `Add ${line} to ${basename(home)}.`);
      return `No translation has the key ${show(key)}, so players see the key itself. ${fix}`;
    }
    const gaps = family.filter(({ language }) => !templates[language] && !templates[language.split('_')[0]]);
    if (gaps.length === 0) return undefined;
    return `The key ${show(key)} is missing from ${gaps.map((gap) => basename(gap.file)).join(', ')}. Add ${line} there.`;
  }

  return (key, offset) => {
    const known = found.get(key);
    if (known) return known;
    const templates: Record<string, Template> = {};
    for (const { language, texts } of family) {
      const text = texts.get(key);
      if (text) templates[language] = text.template;
    }
    found.set(key, templates);
    const gap = describeGap(key, templates);
    if (gap) report.warning('missing-translation', source.placeAt(offset), gap);
    return templates;
  };
}
