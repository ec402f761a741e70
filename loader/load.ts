import type { Buffer } from 'node:buffer';
import type { Content } from './definitions.ts';
import { type Diagnostic, Report } from './diagnostics.ts';
import { type FoundFile, findFiles, reportUnreadable } from './find.ts';
import { FILE_KINDS, type Parsed } from './kinds.ts';
import { link } from './link/link.ts';
import { measureText, NO_TEXT, readWithinLimit, TextAllowance, type TextSize } from './size.ts';
import type { Terms } from './terms.ts';
import { finish, type Work } from './work.ts';

export interface LoadOptions extends Terms {
  /** Folders or single files. */
  paths: readonly string[];
}

export interface LoadResult {
  content: Content;
  /** In order of file, line and column. */
  diagnostics: Diagnostic[];
  /** What the content was linked from, with the place of each part. */
  parsed: Parsed;
  /** The files that have errors now, and whose last good version was used instead. */
  heldBack: string[];
}

export function byPlace(a: Diagnostic, b: Diagnostic): number {
  return Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column;
}

interface Version extends FoundFile {
  /** Absent if it could not be read, as while an editor holds it. */
  bytes?: Buffer;
  size: TextSize;
  parts: unknown[];
  diagnostics: Diagnostic[];
}

/** An editor that saves by emptying the file first must not empty the world. */
const isFault = ({ severity, code }: Diagnostic): boolean => severity === 'error' || code === 'empty-file';

function* linkVersions(
  versions: readonly Version[],
  terms: Terms,
  report: Report,
): Work<Pick<LoadResult, 'content' | 'parsed'>> {
  const parsed: Record<string, unknown[]> = {};
  for (const { kind, parts, diagnostics } of versions) {
    parsed[kind] ??= [];
    for (const part of parts) parsed[kind].push(part);
    for (const diagnostic of diagnostics) report.diagnostics.push(diagnostic);
  }
  return { parsed, content: yield* link(parsed as Parsed, terms, report) };
}

/**
 * Reads content again and again. It parses only the files whose bytes have changed, and a file that has gained errors keeps
 * its last good version. Bad content never makes it throw.
 */
export class ContentLoader {
  private latest = new Map<string, Version>();
  private good = new Map<string, Version>();

  /** Work that is dropped half way leaves no trace. */
  *load({ paths, ...terms }: LoadOptions): Work<LoadResult> {
    const report = new Report();
    const versions: Version[] = [];
    const allowance = new TextAllowance();
    for (const found of findFiles(paths, report)) versions.push(yield* this.parse(found, allowance));
    let linked = yield* linkVersions(versions, terms, report);

    const faulty = new Set(report.diagnostics.filter(isFault).map(({ file }) => file));
    const usable = versions.map((version) => (faulty.has(version.file) && this.good.get(version.file)) || version);
    const heldBack = usable.filter((version, index) => version !== versions[index]).map(({ file }) => file);
    let { diagnostics } = report;
    if (heldBack.length > 0) {
      // What other files lost through the broken one comes back, and their complaints go.
      const second = new Report();
      linked = yield* linkVersions(usable, terms, second);
      const known = new Set(versions.map(({ file }) => file));
      const stays = ({ file }: Diagnostic): boolean => heldBack.includes(file) || !known.has(file);
      diagnostics = [...diagnostics.filter(stays), ...second.diagnostics.filter((one) => !stays(one))];
    }
    this.latest = new Map(versions.map((version) => [version.file, version]));
    this.good = new Map(
      usable.filter((one) => !faulty.has(one.file) || this.good.get(one.file) === one).map((one) => [one.file, one]),
    );
    return { ...linked, heldBack, diagnostics: diagnostics.sort(byPlace) };
  }

  private *parse(found: FoundFile, allowance: TextAllowance): Work<Version> {
    const { file, kind } = found;
    const report = new Report();
    const unread = { ...found, size: NO_TEXT, parts: [], diagnostics: report.diagnostics };
    const isImage = file.toLowerCase().endsWith('.png');
    try {
      const bytes = readWithinLimit(file, report);
      if (!bytes) return unread;
      yield 0.1;
      const known = [this.good.get(file), this.latest.get(file)].find((version) => version?.bytes?.equals(bytes));
      const size = known?.size ?? (isImage ? NO_TEXT : measureText(bytes));
      if (!allowance.admits(file, size, report)) return unread;
      if (known) return known;
      const parsing = FILE_KINDS[kind].parse(file, bytes, report);
      const parts: unknown[] = Array.isArray(parsing) ? parsing : yield* parsing;
      // A map cannot be decoded in pieces, so nothing else shares its tick.
      yield isImage ? Number.POSITIVE_INFINITY : bytes.length / 5000;
      return { ...found, bytes, size, parts, diagnostics: report.diagnostics };
    } catch (error) {
      reportUnreadable(file, error, report);
      return unread;
    }
  }
}

/** Reads all that is sound and reports the rest. */
export function loadContent(options: LoadOptions): LoadResult {
  return finish(new ContentLoader().load(options));
}
