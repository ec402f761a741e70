import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DIRECTIVES } from '../../components/addons.ts';
import type { Diagnostic, DiagnosticCode } from '../../loader/diagnostics.ts';

const SERVER_SCRIPT = new RegExp(String.raw`^\s*${DIRECTIVES.server}[\s({]*['"](.+?)['"]`, 'gm');
const ADDON_MAY_BRING: readonly DiagnosticCode[] = ['unknown-action', 'unknown-constructor', 'unknown-component'];

function readIfThere(file: string): string | undefined {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return undefined;
  }
}

/** The built server code of the resource around `folder`. */
function serverCode(folder: string): string {
  const manifest = readIfThere(join(folder, 'fxmanifest.lua'));
  if (manifest === undefined) return folder === dirname(folder) ? '' : serverCode(dirname(folder));
  return Array.from(manifest.matchAll(SERVER_SCRIPT), ([, path]) => readIfThere(join(folder, path))).join('\n');
}

/**
 * Drops complaints of names that an addon declares. Opening a folder must not run its code, so a name counts as declared
 * if the built addon has it in quotes.
 */
export function withoutAddonNames(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const codeByFolder = new Map<string, string>();
  return diagnostics.filter(({ code, file, column, excerpt = '' }) => {
    const name = ADDON_MAY_BRING.includes(code) && /^\*?(\w+)(?=[\s;]|$)/.exec(excerpt.slice(column - 1))?.[1];
    if (!name) return true;
    const folder = dirname(file);
    const built = codeByFolder.get(folder) ?? serverCode(folder);
    codeByFolder.set(folder, built);
    return ![...'"\'`'].some((quote) => built.includes(quote + name + quote));
  });
}
