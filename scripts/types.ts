import { execFileSync } from 'node:child_process';
import { appendFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const FOLDER = 'dist/types';
const STYLESHEET_IMPORT = /^import '[^']+\.css';\r?\n/gm;
const RELATIVE_IMPORT = /['"](\.\.?\/[^'"]+)\.tsx?['"]/g;

const INLINE_CSS = `declare module '*.css?inline' {
  const css: string;
  export default css;
}
`;

/** The declarations of the entries and of all that they import. The rest may name packages that users lack. */
export function writeTypes(entries: readonly string[]): void {
  rmSync(FOLDER, { recursive: true, force: true });
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.types.json'], {
    stdio: 'inherit',
  });
  // The addon loader gives `UiModule` its `styles`, and no entry can import it without a cycle.
  writeFileSync(join(FOLDER, 'api/inline-css.d.ts'), INLINE_CSS);
  appendFileSync(join(FOLDER, 'api/ui.d.ts'), "import '../ui/addons/loader.ts';\nimport './inline-css.ts';\n");

  const reached = new Set(entries.map((entry) => join(FOLDER, entry.replace(/\.ts$/, '.d.ts'))));
  for (const file of reached) {
    const text = readFileSync(file, 'utf8').replace(STYLESHEET_IMPORT, '');
    for (const [, path] of text.matchAll(RELATIVE_IMPORT)) reached.add(join(dirname(file), `${path}.d.ts`));
    writeFileSync(file, text.replace(RELATIVE_IMPORT, "'$1.js'"));
  }
  for (const name of readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })) {
    if (name.endsWith('.d.ts') && !reached.has(join(FOLDER, name))) rmSync(join(FOLDER, name));
  }
}
