import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Component } from '../ecs/component.ts';
import type { Content } from './definitions.ts';
import { type Diagnostic, Report } from './diagnostics.ts';
import { type FoundFile, findFiles, reportUnreadable } from './find.ts';
import { FILE_KINDS, type Parsed } from './kinds.ts';
import { link } from './link/link.ts';
import type { Vocabulary } from './uri/vocabulary.ts';

export interface LoadOptions {
  /** Folders or single files. */
  paths: readonly string[];
  /** The components that content may attach. */
  components: readonly Component[];
  /** The actions and constructors of `.uri` files. Without it, only their tokens are checked and they define nothing. */
  vocabulary?: Vocabulary;
}

export interface LoadResult {
  content: Content;
  /** In order of file, line and column. */
  diagnostics: Diagnostic[];
}

function parseFile({ file, kind }: FoundFile, report: Report): unknown[] {
  try {
    return FILE_KINDS[kind].parse(file, readFileSync(resolve(file)), report);
  } catch (error) {
    reportUnreadable(file, error, report);
    return [];
  }
}

function byPlace(a: Diagnostic, b: Diagnostic): number {
  return Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column;
}

/** Reads all that is sound and reports the rest. Bad content never makes it throw. */
export function loadContent({ paths, components, vocabulary }: LoadOptions): LoadResult {
  const report = new Report();
  const parsed: Record<string, unknown[]> = {};
  for (const found of findFiles(paths, report)) {
    parsed[found.kind] ??= [];
    for (const part of parseFile(found, report)) parsed[found.kind].push(part);
  }
  const content = link(parsed as Parsed, components, vocabulary, report);
  return { content, diagnostics: report.diagnostics.sort(byPlace) };
}
