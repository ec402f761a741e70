import pixelFonts from 'js-pixel-fonts';
import { PNG } from 'pngjs';
import type { Point } from '../../systems/shared/geometry.ts';

export type Rgb = readonly [red: number, green: number, blue: number];

const FONT = pixelFonts.fonts.sevenPlus;
const PAPER: Rgb = [250, 250, 246];

/** A square picture, drawn on in pixels. Whatever falls outside it is dropped. */
export class Sheet {
  /** The pixels across one dot of a line or a letter. */
  readonly dot: number;
  private readonly png: PNG;
  private readonly written: { x: number; y: number; right: number; bottom: number }[] = [];

  constructor(readonly size: number) {
    this.dot = Math.max(1, Math.round(size / 1024));
    this.png = new PNG({ width: size, height: size });
    this.png.data.fill(255);
  }

  fill(x: number, y: number, width: number, height: number, colour: Rgb, opacity = 1): void {
    const { size, png } = this;
    const [left, top] = [Math.round(x), Math.round(y)];
    for (let row = Math.max(0, top); row < Math.min(size, top + height); row++)
      for (let column = Math.max(0, left); column < Math.min(size, left + width); column++)
        for (let channel = 0, at = (row * size + column) * 4; channel < 3; channel++, at++)
          png.data[at] += (colour[channel] - png.data[at]) * opacity;
  }

  line(from: Point, to: Point, colour: Rgb): void {
    const { dot, size } = this;
    const steps = Math.min(100 * size, Math.ceil(Math.hypot(to.x - from.x, to.y - from.y)) || 1);
    for (let step = 0; step <= steps; step++) {
      const along = (axis: 'x' | 'y'): number => from[axis] + ((to[axis] - from[axis]) * step) / steps - dot / 2;
      this.fill(along('x'), along('y'), dot, dot, colour);
    }
  }

  /** From its top left corner. A text that would cover an earlier one is left out. */
  write(text: string, { x, y }: Point, colour: Rgb): void {
    const { dot } = this;
    // The font has no accents.
    const letters = [...text.normalize('NFD').replace(/\p{M}/gu, '')].map((one) => (one in FONT.glyphs ? one : '?'));
    const rows = pixelFonts.renderPixels(letters.join(''), FONT);
    const [width, height] = [(rows[0]?.length ?? 0) * dot, rows.length * dot];
    const box = { x, y, right: x + width + 2 * dot, bottom: y + height + 2 * dot };
    if (
      this.written.some((other) => other.x < box.right && x < other.right && other.y < box.bottom && y < other.bottom)
    )
      return;
    this.written.push(box);
    this.fill(x - dot, y - dot, width + 2 * dot, height + 2 * dot, PAPER, 0.7);
    for (const [row, dots] of rows.entries())
      for (const [column, isInked] of dots.entries())
        if (isInked) this.fill(x + column * dot, y + row * dot, dot, dot, colour);
  }

  toPng(): Buffer {
    return PNG.sync.write(this.png, { colorType: 2 });
  }
}
