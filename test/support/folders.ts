import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { type PackerOptions, PNG } from 'pngjs';
import { afterAll } from 'vitest';

export type Rgba = [number, number, number, number];

const folders: string[] = [];

afterAll(() => {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
});

/** A temporary folder, removed after the test file. Text and bytes are written as they are, anything else as JSON. */
export function writeFolder(files: Record<string, unknown>): string {
  const folder = mkdtempSync(join(tmpdir(), 'tallgrass-'));
  folders.push(folder);
  for (const [name, data] of Object.entries(files)) {
    const file = join(folder, name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, typeof data === 'string' || data instanceof Uint8Array ? data : JSON.stringify(data, null, 2));
  }
  return folder;
}

/** A PNG file's bytes. Row 0 is the north edge. */
export function makePng(
  size: number,
  paint: (column: number, row: number) => Rgba,
  { height = size, ...options }: PackerOptions & { height?: number } = {},
): Buffer {
  const png = new PNG({ width: size, height });
  for (let pixel = 0; pixel < size * height; pixel++)
    png.data.set(paint(pixel % size, Math.floor(pixel / size)), pixel * 4);
  return PNG.sync.write(png, options);
}
