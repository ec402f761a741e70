import { existsSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';

const PACKAGES = fileURLToPath(new URL('node_modules', import.meta.url));

function installed(path: string): string {
  const file = join(PACKAGES, path);
  if (!existsSync(file)) throw new Error(`${file} is missing. Run: node scripts/setup.mjs test/runtimes`);
  return file;
}

/** The Node that FXServer runs. */
export function node22Path(): string {
  return installed(process.platform === 'win32' ? 'node/bin/node.exe' : 'node/bin/node');
}

/**
 * The first two bring software rendering, fonts and SQLite. The browser's own package lacks NSPR, which a bare Debian
 * lacks too, so a matching NSS and NSPR come from its successor.
 */
const ARCHIVES = [
  '@sparticuz/chrome-aws-lambda/bin/swiftshader.tar.br',
  '@sparticuz/chrome-aws-lambda/bin/aws.tar.br',
  '@sparticuz/chromium/bin/al2023.tar.br',
];

/** Both paths are relative to the XDG folders that the browser is given, so the checkout may move. */
const FONTS_CONF = '<fontconfig><dir prefix="xdg">.fonts</dir><cachedir prefix="xdg">cache</cachedir></fontconfig>';

const inflate = (path: string): Buffer => brotliDecompressSync(readFileSync(installed(path)));

/** Test files run side by side, so each unpacks apart and the first to finish renames its copy into place. */
async function unpack(folder: string): Promise<void> {
  const draft = mkdtempSync(`${folder}-`);
  try {
    const tar = createRequire(import.meta.url)('tar-fs');
    for (const archive of ARCHIVES)
      await pipeline(Readable.from([inflate(archive)]), tar.extract(draft, { chown: false }));
    writeFileSync(join(draft, 'chromium'), inflate('@sparticuz/chrome-aws-lambda/bin/chromium.br'), { mode: 0o755 });
    writeFileSync(join(draft, 'fonts.conf'), FONTS_CONF);
    renameSync(draft, folder);
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    if (!existsSync(folder)) throw error;
  }
}

/** FiveM's browser, for Linux x64. It takes nothing from the system but the C library. */
export async function chromium103(): Promise<{ executablePath: string; env: Record<string, string> }> {
  const folder = join(installed('@sparticuz/chrome-aws-lambda'), 'unpacked');
  if (!existsSync(folder)) await unpack(folder);
  return {
    executablePath: join(folder, 'chromium'),
    env: {
      LD_LIBRARY_PATH: join(folder, 'lib'),
      FONTCONFIG_PATH: folder,
      XDG_DATA_HOME: folder,
      XDG_CACHE_HOME: folder,
    },
  };
}
