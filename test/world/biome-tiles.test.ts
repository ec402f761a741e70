import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pixelAt, setBit } from '../../loader/maps/raster.ts';
import { BiomeTiles, bitOfMap } from '../../systems/server/places/biome-tiles.ts';

const bounds = { minX: -4000, maxX: 6000, minY: -4000, maxY: 8000 };

function mapWithDot(size, x, y) {
  const painted = new Uint8Array(Math.ceil((size * size) / 8));
  setBit(painted, pixelAt(bounds, size, x, y));
  return { biome: 'dot', size, painted };
}

test('one painted pixel is never skipped, whatever the size of its map', () => {
  const x = fc.integer({ min: bounds.minX, max: bounds.maxX - 1 });
  const y = fc.integer({ min: bounds.minY + 1, max: bounds.maxY });
  const property = fc.property(fc.integer({ min: 1, max: 1100 }), x, y, (size, x, y) => {
    expect(new BiomeTiles([mapWithDot(size, x, y)]).maskAt(bounds, x, y) & bitOfMap(0)).not.toBe(0);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a map that is blank nearby is skipped', () => {
  const tiles = new BiomeTiles([mapWithDot(1024, 0, 0), mapWithDot(1024, 3000, 3000)]);
  expect(tiles.maskAt(bounds, 0, 0) & bitOfMap(1)).toBe(0);
  expect(tiles.maskAt(bounds, 9000, 0)).toBe(0);
});
