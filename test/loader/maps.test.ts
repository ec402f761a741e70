import { expect, test } from 'vitest';
import { makePng, rawPng } from '../support/folders.ts';
import { load } from './support.ts';

const CLEAR = [0, 0, 0, 0];
const GREEN = [0, 160, 0, 255];
const northWest = (paint, background, options?) => makePng(2, (x, y) => (x + y === 0 ? paint : background), options);

test.each([
  ['black at half alpha', northWest([0, 0, 0, 128], [0, 160, 0, 127]), []],
  ['white paint', northWest([255, 255, 255, 255], CLEAR), []],
  ['grey with alpha', northWest(GREEN, CLEAR, { colorType: 4 }), []],
  [
    'paletted',
    rawPng({ colourType: 3, depth: 1, chunks: { PLTE: [0, 0, 0, 0, 9, 0], tRNS: [0] }, rows: [[128], [0]] }),
    [],
  ],
  ['16-bit', rawPng({ colourType: 4, depth: 16, rows: [[9, 9, 255, 255, 0, 0, 0, 0], Array(8).fill(0)] }), []],
  [
    'interlaced',
    rawPng({
      colourType: 4,
      interlace: 1,
      rows: [
        [9, 255],
        [0, 0],
        [0, 0, 0, 0],
      ],
    }),
    [],
  ],
  ['bytes after the end', Buffer.concat([northWest(GREEN, CLEAR), Buffer.from('extra')]), []],
  ['on white', northWest([0, 0, 0, 255], [255, 255, 255, 255]), ['map-opaque']],
  ['on black', northWest([255, 255, 255, 255], [0, 0, 0, 255]), ['map-opaque']],
])('a biome map reads the same: %s', (_, bytes, expected) => {
  const { content, codes } = load({ 'Maps/Biomes/Forest.PNG': bytes });
  expect(codes).toEqual(expected);
  expect(content.maps.biomes).toEqual([{ biome: 'FOREST', size: 2, painted: Uint8Array.of(1) }]);
});

test.each([
  ['not-png', Buffer.from([0xff, 0xd8, 0xff, 0xe0]), 'JPEG'],
  ['not-png', northWest(GREEN, CLEAR).subarray(0, 40), 'damaged'],
  ['map-not-square', makePng(4, () => GREEN, { height: 2 }), '4×2'],
  ['map-too-large', rawPng({ size: 50_000, colourType: 6, rows: [] }), '8192'],
  ['map-flattened', makePng(32, (x, y) => [x * 8, y * 8, 90, 255]), 'layer alone'],
])('%s costs the map', (code, bytes, words) => {
  const { content, diagnostics } = load({ 'maps/biomes/forest.png': bytes });
  expect(diagnostics).toMatchObject([{ severity: 'error', code, message: expect.stringContaining(words) }]);
  expect(content.maps.biomes).toEqual([]);
});

test('a map named for no biome, and one with no paint, get warnings', () => {
  const { codes } = load({
    'maps/biomes/forrest.png': northWest(GREEN, CLEAR),
    'maps/biomes/lake.png': northWest(CLEAR, CLEAR),
  });
  expect(codes).toEqual(['unknown-biome', 'map-empty']);
});

test('level maps keep brightness and transparency, and colour is read by its value', () => {
  const { content, codes } = load({
    'maps/levels/minLevelMap.png': northWest([51, 51, 51, 255], CLEAR),
    'maps/levels/MAXLEVELMAP.png': northWest(GREEN, [255, 255, 255, 255]),
  });
  expect(codes).toEqual(['map-coloured']);
  expect(content.maps.minLevel).toEqual({ size: 2, brightness: Uint8Array.of(51, 0, 0, 0), opaque: Uint8Array.of(1) });
  expect(content.maps.maxLevel.brightness).toEqual(Uint8Array.of(160, 255, 255, 255));
});
