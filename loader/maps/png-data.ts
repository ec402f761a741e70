import { Buffer } from 'node:buffer';
import { inflateSync } from 'node:zlib';

const FIRST_CHUNK = 8;
/** A chunk's length, name and checksum. */
const FRAME_BYTES = 12;
const DEPTHS = [1, 2, 4, 8, 16];
const CHANNELS_BY_COLOUR_TYPE = [1, 0, 3, 1, 2, 0, 4];
/** The first column, first row, column step and row step of each pass over the image. */
const PLAIN = [[0, 0, 1, 1]];
const INTERLACED = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

function* chunksOf(png: Buffer): Generator<{ name: string; data: Buffer }> {
  for (let at = FIRST_CHUNK; at + FRAME_BYTES <= png.length; ) {
    const length = png.readUInt32BE(at);
    yield { name: png.toString('latin1', at + 4, at + 8), data: png.subarray(at + 8, at + 8 + length) };
    at += FRAME_BYTES + length;
  }
}

function expectedBytes(header: Buffer): number {
  const size = header.readUInt32BE(0);
  const [depth, colourType, , , interlace] = header.subarray(8);
  const bits = depth * CHANNELS_BY_COLOUR_TYPE[colourType];
  if (!bits || !DEPTHS.includes(depth)) throw new Error('its colour format is unknown');
  let total = 0;
  for (const [column, row, columnStep, rowStep] of interlace ? INTERLACED : PLAIN) {
    const width = Math.ceil((size - column) / columnStep);
    if (width > 0) total += Math.ceil((size - row) / rowStep) * (1 + Math.ceil((width * bits) / 8));
  }
  return total;
}

/**
 * Throws unless a square PNG holds as many pixels as it declares. pngjs obeys a second header, inflates an interlaced
 * image without bound, and fills a short one from uninitialised memory.
 */
export function assertDeclaredSize(png: Buffer): void {
  const packed = Buffer.alloc(png.length);
  let packedBytes = 0;
  let expected: number | undefined;
  for (const { name, data } of chunksOf(png)) {
    if ((name === 'IHDR') !== (expected === undefined)) throw new Error('it must have one header, at its start');
    expected ??= expectedBytes(data);
    if (name === 'IDAT') packedBytes += data.copy(packed, packedBytes);
  }
  let found: number;
  try {
    found = inflateSync(packed.subarray(0, packedBytes), { maxOutputLength: expected ?? 1 }).length;
  } catch (error) {
    const isTooLong = (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE';
    throw isTooLong ? new Error('it holds more data than its width and height allow') : error;
  }
  if (found !== expected) throw new Error('it holds less data than its width and height need');
}
