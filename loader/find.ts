import { readdirSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, extname, join, normalize, resolve } from 'node:path';
import { type Report, wholeFile } from './diagnostics.ts';
import { FILE_NAMES, type KindName, kindOf } from './kinds.ts';
import { familyOf } from './uri/syntax/translations.ts';
import { nearest, suggest } from './wording.ts';

export interface FoundFile {
  file: string;
  kind: KindName;
}

const SCRIPT = /\.uri(?:loc)?$/i;
const SKIPPED = /^(?:\.|node_modules$|__MACOSX$)/;
const NEVER_CONTENT = /^(?:package(?:-lock)?\.json|[jt]sconfig.*\.json|.*\.schema\.json|satellite\.\w+)$|\.bak$|~$/i;

export function reportUnreadable(file: string, error: unknown, report: Report): void {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === 'ENOENT' || code === 'ENOTDIR') {
    report.error('missing-path', wholeFile(file), 'There is no such file or folder. Check the spelling of the path.');
  } else report.error('unreadable-file', wholeFile(file), `It cannot be read: ${message}`);
}

/** Why a file that looks meant as content is not read. */
function explainStray(file: string): string | undefined {
  const name = basename(file);
  const folder = basename(dirname(resolve(file))).toLowerCase();
  const stem = basename(file, extname(file));
  if (SCRIPT.test(stem) || FILE_NAMES.some((known) => known.toLowerCase() === stem.toLowerCase())) {
    return `Its name ends in an extra "${extname(file)}", which Windows may hide. Rename it to ${stem}.`;
  }
  if (/\.(?:jpe?g|webp|bmp|gif)$/i.test(name) && ['biomes', 'levels'].includes(folder)) return 'Export maps as PNG.';
  if (/\.png$/i.test(name) && ['maps', 'levels', 'biome'].includes(folder)) {
    return 'Maps are maps/biomes/NAME.png, maps/levels/minLevelMap.png and maps/levels/maxLevelMap.png.';
  }
  if (/\.json[c5]?$/i.test(name)) return `No content file has this name.${suggest(name, FILE_NAMES)}`;
  const stems = FILE_NAMES.filter((known) => known.endsWith('.json')).map((known) => basename(known, '.json'));
  const guess = /\.txt$/i.test(name) && nearest(stem, stems);
  return guess ? `Did you mean to name it ${guess}.json?` : undefined;
}

/** A `.uri` file and its translations are read together, whichever of them is named. */
function relativesOf(named: readonly FoundFile[]): string[] {
  const files = named.map(({ file }) => file).filter((file) => SCRIPT.test(file));
  const families = new Set(files.map(familyOf));
  return [...new Set(files.map((file) => dirname(file)))].flatMap((folder) => {
    try {
      const neighbours = readdirSync(resolve(folder)).map((name) => join(folder, name));
      return neighbours.filter((file) => SCRIPT.test(file) && families.has(familyOf(file))).sort();
    } catch {
      // The named file stands without them, and its missing translations are reported.
      return [];
    }
  });
}

/** The content files at or below `paths`, in a fixed order, each once. */
export function findFiles(paths: readonly string[], report: Report): FoundFile[] {
  const found: FoundFile[] = [];
  const seen = new Set<string>();
  const named = new Set(paths.map((path) => normalize(path)));

  function visitFile(file: string, isNamed: boolean): void {
    const kind = kindOf(file);
    if (kind) {
      found.push({ file, kind });
    } else if (isNamed) {
      const why =
        explainStray(file) ??
        `Content files are ${FILE_NAMES.join(', ')}, NAME.uri, NAME.LANGUAGE.uriloc and maps/biomes/NAME.png.`;
      report.error('unknown-file', wholeFile(file), `This file is not read. ${why}`);
    } else if (!NEVER_CONTENT.test(basename(file))) {
      const why = explainStray(file);
      if (why) report.warning('unknown-file', wholeFile(file), `This file is not read. ${why}`);
    }
  }

  function visit(path: string, ancestors: readonly Stats[]): void {
    // FXServer refuses a path with `..` in it, and throws for anything outside a resource.
    const absolute = resolve(path);
    if (seen.has(absolute)) return;
    seen.add(absolute);
    try {
      const stats = statSync(absolute);
      if (stats.isFile()) visitFile(path, ancestors.length === 0);
      const loops = ancestors.some(
        ({ ino, dev }) => ino && Number.isSafeInteger(ino) && ino === stats.ino && dev === stats.dev,
      );
      if (!stats.isDirectory() || loops) return;
      for (const name of readdirSync(absolute).sort()) {
        if (!SKIPPED.test(name)) visit(join(path, name), [...ancestors, stats]);
      }
    } catch (error) {
      reportUnreadable(path, error, report);
    }
  }

  for (const path of paths) visit(normalize(path), []);
  for (const relative of relativesOf(found.filter(({ file }) => named.has(file)))) visit(relative, []);
  if (paths.length > 0 && found.length === 0 && report.diagnostics.length === 0) {
    const message = 'No content file was found here, so nothing will spawn. Start with a pokemon-spawn.json.';
    report.warning('no-content', wholeFile(paths[0]), message);
  }
  return found;
}
