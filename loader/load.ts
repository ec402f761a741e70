import type { Buffer } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Content } from './definitions.ts';
import { type Diagnostic, Report } from './diagnostics.ts';
import { type FoundFile, findFiles, reportUnreadable } from './find.ts';
import { FILE_KINDS, type Parsed } from './kinds.ts';
import { link } from './link/link.ts';
import type { Terms } from './terms.ts';

export interface LoadOptions extends Terms {
  /** Folders or single files. */
  paths: readonly string[];
}

export interface LoadResult {
  content: Content;
  /** In order of file, line and column. */
  diagnostics: Diagnostic[];
}

function byPlace(a: Diagnostic, b: Diagnostic): number {
  return Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column;
}

interface ParsedFile {
  bytes: Buffer;
  parts: unknown[];
  diagnostics: Diagnostic[];
}

/** Reads content again and again, and parses only the files whose bytes have changed. */
export class ContentLoader {
  private files = new Map<string, ParsedFile>();

  /** Reads all that is sound and reports the rest. Bad content never makes it throw. */
  load({ paths, ...terms }: LoadOptions): LoadResult {
    const report = new Report();
    const parsed: Record<string, unknown[]> = {};
    const files = new Map<string, ParsedFile>();
    for (const found of findFiles(paths, report)) {
      parsed[found.kind] ??= [];
      const result = this.parse(found, report);
      if (!result) continue;
      files.set(found.file, result);
      for (const part of result.parts) parsed[found.kind].push(part);
      for (const diagnostic of result.diagnostics) report.diagnostics.push(diagnostic);
    }
    this.files = files;
    const content = link(parsed as Parsed, terms, report);
    return { content, diagnostics: report.diagnostics.sort(byPlace) };
  }

  private parse({ file, kind }: FoundFile, report: Report): ParsedFile | undefined {
    try {
      const bytes = readFileSync(resolve(file));
      const known = this.files.get(file);
      if (known?.bytes.equals(bytes)) return known;
      const own = new Report();
      return { bytes, parts: FILE_KINDS[kind].parse(file, bytes, own), diagnostics: own.diagnostics };
    } catch (error) {
      reportUnreadable(file, error, report);
      return undefined;
    }
  }
}

export function loadContent(options: LoadOptions): LoadResult {
  return new ContentLoader().load(options);
}
