import { type Report, wholeFile } from '../diagnostics.ts';
import { allocateBits, type Image, isSolid } from './decode.ts';
import { setBit } from './raster.ts';

const WHITE = 255;
const BLACK = 0;
/** How far a channel may stray and still be the same colour. */
const TOLERANCE = 8;
/** More colours than brushes leave, counted at 5 bits a channel. */
const PHOTO_COLOURS = 64;

function isShade(rgba: Uint8Array, pixel: number, shade: number): boolean {
  const at = pixel * 4;
  return (
    Math.max(Math.abs(rgba[at] - shade), Math.abs(rgba[at + 1] - shade), Math.abs(rgba[at + 2] - shade)) <= TOLERANCE
  );
}

function hasTransparency({ size, rgba }: Image): boolean {
  for (let pixel = 0; pixel < size * size; pixel++) if (rgba[pixel * 4 + 3] < 255) return true;
  return false;
}

function countColours({ rgba }: Image): number {
  const seen = new Set<number>();
  for (let at = 0; at < rgba.length && seen.size <= PHOTO_COLOURS; at += 4) {
    seen.add(((rgba[at] >> 3) << 10) | ((rgba[at + 1] >> 3) << 5) | (rgba[at + 2] >> 3));
  }
  return seen.size;
}

/** White or black, whichever holds more of the border, or else more of the image. */
function findBackground(image: Image): number | undefined {
  const { size, rgba } = image;
  const [best] = [WHITE, BLACK]
    .map((shade) => {
      let border = 0;
      let area = 0;
      for (let step = 0; step < size; step++) {
        const edges = [step, (size - 1) * size + step, step * size, step * size + size - 1];
        border += edges.filter((pixel) => isShade(rgba, pixel, shade)).length;
      }
      for (let pixel = 0; pixel < size * size; pixel++) if (isShade(rgba, pixel, shade)) area++;
      return { shade, border: border / (4 * size), area: area / (size * size) };
    })
    .sort((a, b) => b.border - a.border || b.area - a.area);
  // A photograph has some white and black in it too, so among many colours a background must hold most of the image.
  return best.area > (countColours(image) > PHOTO_COLOURS ? 0.5 : 0.02) ? best.shade : undefined;
}

/** The test for paint in an image that has no transparency to go by. */
function paintOnOpaque(file: string, image: Image, report: Report): ((pixel: number) => boolean) | undefined {
  const place = wholeFile(file);
  const background = findBackground(image);
  if (background !== undefined) {
    const name = background === WHITE ? 'white' : 'black';
    const message = `The image has no transparency, so all that is not ${name} is read as painted. Export it with a transparent background.`;
    report.warning('map-opaque', place, message);
    return (pixel) => !isShade(image.rgba, pixel, background);
  }
  if (countColours(image) === 1) return () => true;
  const message =
    'The image has no transparency and no plain background: it looks flattened onto the satellite picture. Export the painted layer alone.';
  report.error('map-flattened', place, message);
  return undefined;
}

/** One bit for each pixel that is painted. */
export function readPaint(file: string, image: Image, report: Report): Uint8Array | undefined {
  const { size, rgba } = image;
  const isPainted = hasTransparency(image)
    ? (pixel: number): boolean => isSolid(rgba, pixel)
    : paintOnOpaque(file, image, report);
  if (!isPainted) return undefined;
  const painted = allocateBits(image);
  for (let pixel = 0; pixel < size * size; pixel++) if (isPainted(pixel)) setBit(painted, pixel);
  if (!painted.some(Boolean)) {
    report.warning('map-empty', wholeFile(file), 'Nothing is painted. Paint counts from 50% opacity upward.');
  }
  return painted;
}
