import { Buffer } from 'node:buffer';
import type { Content } from '../../loader/definitions.ts';
import { type Diagnostic, type Place, Report } from '../../loader/diagnostics.ts';
import { type FoundFile, findFiles, reportUnreadable } from '../../loader/find.ts';
import { FILE_KINDS, type KindName, type Parsed } from '../../loader/kinds.ts';
import { link } from '../../loader/link/link.ts';
import { measureText, readWithinLimit, TextAllowance } from '../../loader/size.ts';
import type { Terms } from '../../loader/terms.ts';
import { type Terms as Index, indexTerms } from '../../loader/uri/compile/terms.ts';
import type { Script } from '../../loader/uri/syntax/lines.ts';
import { familyOf, type Translation } from '../../loader/uri/syntax/translations.ts';
import { finish } from '../../loader/work.ts';
import { withoutAddonNames } from './addon.ts';
import { type Name, namesIn } from './names.ts';
import { outline, type Statement } from './outline.ts';

/** An open file, which may never have been saved. */
export interface OpenFile extends FoundFile {
  text: string;
}

/** Slow to decode, and no script depends on them. */
const MAPS: readonly KindName[] = ['biomeMaps', 'minLevel', 'maxLevel'];

function parseAll(paths: readonly string[], open: readonly OpenFile[], report: Report): Parsed {
  const files = new Map<string, FoundFile & { text?: string }>();
  for (const found of [...findFiles(paths, new Report()), ...open]) files.set(found.file, found);
  const parsed: Record<string, unknown[]> = {};
  const allowance = new TextAllowance();
  for (const { file, kind, text } of files.values()) {
    if (MAPS.includes(kind)) continue;
    try {
      const bytes = text === undefined ? readWithinLimit(file, report) : Buffer.from(text);
      if (!bytes || !allowance.admits(file, measureText(bytes), report)) continue;
      const parsing = FILE_KINDS[kind].parse(file, bytes, report);
      parsed[kind] = (parsed[kind] ?? []).concat(Array.isArray(parsing) ? parsing : finish<unknown[]>(parsing));
    } catch (error) {
      reportUnreadable(file, error, report);
    }
  }
  return parsed;
}

/** One content folder as it stands in the editor. Unlike the game, it never falls back on a file's last good version. */
export class Project {
  readonly terms: Index;
  readonly diagnostics: Diagnostic[];
  private readonly parsed: Parsed;
  private readonly content: Content;
  private readonly outlines = new Map<string, Statement[]>();
  private names: Name[] | undefined;

  constructor(paths: readonly string[], open: readonly OpenFile[], terms: Required<Terms>) {
    const report = new Report();
    this.parsed = parseAll(paths, open, report);
    this.content = finish(link(this.parsed, terms, report));
    this.diagnostics = withoutAddonNames(report.diagnostics);
    this.terms = indexTerms(terms.vocabulary, terms.components);
  }

  get scripts(): readonly Script[] {
    return this.parsed.scripts ?? [];
  }

  /** This `.uri` file, or the one that this `.uriloc` file translates. */
  scriptOf(file: string): Script | undefined {
    const { scripts } = this;
    return scripts.find((each) => each.file === file) ?? scripts.find((each) => familyOf(each.file) === familyOf(file));
  }

  statementsOf({ file, lines }: Script): Statement[] {
    const statements = this.outlines.get(file) ?? outline(lines, this.terms);
    this.outlines.set(file, statements);
    return statements;
  }

  /** Everything that a parameter with this `refersTo` may name. */
  namesOf(kind: string): Name[] {
    this.names ??= namesIn(this.parsed, this.content, (script) => this.statementsOf(script));
    return this.names.filter((name) => name.kind === kind);
  }

  /** Of a `.uri` file, or of the one that a `.uriloc` file belongs to. */
  translationsOf(file: string): Translation[] {
    const family = familyOf(file);
    return (this.parsed.translations ?? []).filter((translation) => familyOf(translation.file) === family);
  }

  /** Each use of a translation key in the `.uri` file of this family. */
  keysUsedBy(file: string): { key: string; place: Place }[] {
    const script = this.scriptOf(file);
    if (!script) return [];
    return script.lines
      .flatMap(({ parameters }) => parameters.map((token) => (token.kind === 'pair' ? token.value : token)))
      .flatMap((token) =>
        token.kind === 'key' ? { key: token.name, place: script.source.placeAt(token.offset) } : [],
      );
  }
}
