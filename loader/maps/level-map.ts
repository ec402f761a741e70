import type { LevelMap } from '../definitions.ts';
import { type Report, wholeFile } from '../diagnostics.ts';
import { allocateBits, type Image, isSolid } from './decode.ts';
import { setBit } from './raster.ts';

/** Colour profiles and dithering leave greys slightly tinted. */
const TINT = 4;

export function readLevels(file: string, image: Image, report: Report): LevelMap {
  const { size, rgba } = image;
  const brightness = new Uint8Array(size * size);
  const opaque = allocateBits(image);
  let coloured = -1;
  for (let pixel = 0, at = 0; pixel < size * size; pixel++, at += 4) {
    if (!isSolid(rgba, pixel)) continue;
    setBit(opaque, pixel);
    brightness[pixel] = Math.max(rgba[at], rgba[at + 1], rgba[at + 2]);
    if (coloured < 0 && brightness[pixel] - Math.min(rgba[at], rgba[at + 1], rgba[at + 2]) > TINT) coloured = pixel;
  }
  if (coloured >= 0) {
    const where = `${coloured % size}, ${Math.floor(coloured / size)}`;
    const message = `A level map should be grey, but pixel ${where} is coloured. Colours are read by their HSV value.`;
    report.warning('map-coloured', wholeFile(file), message);
  }
  return { size, brightness, opaque };
}
