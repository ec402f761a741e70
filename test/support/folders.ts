import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { crc32, deflateSync } from 'node:zlib';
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

/** The forms that pngjs cannot write. `rows` are raw scanlines without their filter byte. */
export function rawPng({ size = 2, depth = 8, colourType, interlace = 0, chunks = {}, rows }) {
  const word = (value) => [value >>> 24, value >>> 16, value >>> 8, value];
  const IHDR = [...word(size), ...word(size), depth, colourType, 0, 0, interlace];
  const IDAT = deflateSync(Buffer.from(rows.flatMap((row) => [0, ...row])));
  const parts = Object.entries({ IHDR, ...chunks, IDAT, IEND: [] }).flatMap(([name, data]) => {
    const body = Buffer.from([...Buffer.from(name), ...data]);
    return [...word(data.length), ...body, ...word(crc32(body))];
  });
  return Buffer.from([...Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), ...parts]);
}
