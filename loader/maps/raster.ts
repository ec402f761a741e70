import type { MapBounds } from '../definitions.ts';

/** The index of the pixel that covers a point, or -1 off the map. */
export function pixelAt({ minX, maxX, minY, maxY }: MapBounds, size: number, x: number, y: number): number {
  const column = Math.floor(((x - minX) / (maxX - minX)) * size);
  const row = Math.floor(((maxY - y) / (maxY - minY)) * size);
  return column >= 0 && column < size && row >= 0 && row < size ? row * size + column : -1;
}

export function hasBit(bits: Uint8Array, pixel: number): boolean {
  return pixel >= 0 && (bits[pixel >>> 3] & (1 << (pixel & 7))) !== 0;
}

export function setBit(bits: Uint8Array, pixel: number): void {
  bits[pixel >>> 3] |= 1 << (pixel & 7);
}
