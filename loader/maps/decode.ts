import type { Buffer } from 'node:buffer';
import { PNG } from 'pngjs';
import { type Report, wholeFile } from '../diagnostics.ts';
import { LIMITS } from '../limits.ts';
import { assertDeclaredSize } from './png-data.ts';

/** A square image as 8-bit RGBA, held only while it is turned into a map. */
export interface Image {
  size: number;
  rgba: Uint8Array;
}

const LARGE = 4096;
const SIGNATURE = '\x89PNG\r\n\x1a\n';
const HEADER_BYTES = 24;
const OTHER_FORMATS = Object.entries({
  '\xff\xd8\xff': 'JPEG',
  GIF8: 'GIF',
  RIFF: 'WebP',
  BM: 'BMP',
  '8BPS': 'Photoshop',
  'gimp xcf': 'GIMP',
});

/** pngjs refuses the bytes that some programs leave after the last chunk. */
function withoutTrailer(bytes: Buffer): Buffer {
  const end = bytes.lastIndexOf('IEND\xae\x42\x60\x82', undefined, 'latin1');
  return end < 0 ? bytes : bytes.subarray(0, end + 8);
}

export function decodeImage(file: string, bytes: Buffer, report: Report): Image | undefined {
  const place = wholeFile(file);
  const start = bytes.toString('latin1', 0, SIGNATURE.length);
  if (start !== SIGNATURE || bytes.length < HEADER_BYTES) {
    const format = OTHER_FORMATS.find(([magic]) => start.startsWith(magic))?.[1];
    const found = format ? `This is a ${format} file, and renaming does not convert it` : 'This is not a PNG image';
    report.error('not-png', place, `${found}. Export it as PNG from your paint program.`);
    return undefined;
  }
  const size = bytes.readUInt32BE(16);
  const height = bytes.readUInt32BE(20);
  const found = `The image is ${size}×${height} pixels`;
  if (Math.max(size, height) > LIMITS.imageSide) {
    report.error(
      'map-too-large',
      place,
      `${found}, and the limit is ${LIMITS.imageSide}. Scale it down to 2048×2048 or less.`,
    );
    return undefined;
  }
  if (size !== height || size === 0) {
    report.error('map-not-square', place, `${found}, but a map must be square. Export the whole canvas, uncropped.`);
    return undefined;
  }
  if (size > LARGE) report.warning('map-large', place, `${found}, which is slow to load. 2048×2048 is plenty.`);
  try {
    const png = withoutTrailer(bytes);
    assertDeclaredSize(png);
    return { size, rgba: PNG.sync.read(png).data };
  } catch (error) {
    report.error('not-png', place, `This PNG is damaged or cut short (${(error as Error).message}). Export it again.`);
    return undefined;
  }
}

export function allocateBits({ size }: Image): Uint8Array {
  return new Uint8Array(Math.ceil((size * size) / 8));
}

/** Whether the pixel's alpha is at least one half. */
export function isSolid(rgba: Uint8Array, pixel: number): boolean {
  return rgba[pixel * 4 + 3] >= 128;
}
