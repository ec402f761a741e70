import { expect, test } from 'vitest';
import { createAnchors } from '../../components/hud/index.ts';

const near = (values, digits = 4) => values.map((value) => expect.closeTo(value, digits));

// Width, height, forced aspect, safe zone; the safe left edge; the radar's left gap, bottom gap, width and height in
// pixels; left, top and width of a bottom-right call; left and top of a top-centre call.
test.each([
  [1920, 1080, undefined, 1, 0, [0, 0, 270, 192], [0.79, 0.94, 0.2], [0.4, 0.02]],
  [1920, 1080, undefined, 0.95, 0.025, [48, 27, 270, 192], [0.765, 0.915, 0.2], [0.4, 0.045]],
  [1920, 1080, undefined, 0.9, 0.05, [96, 54, 270, 192], [0.74, 0.89, 0.2], [0.4, 0.07]],
  [2560, 1440, undefined, 1, 0, [0, 0, 360, 256], [0.79, 0.94, 0.2], [0.4, 0.02]],
  [2560, 1440, undefined, 0.95, 0.025, [64, 36, 360, 256], [0.765, 0.915, 0.2], [0.4, 0.045]],
  [2560, 1440, undefined, 0.9, 0.05, [128, 72, 360, 256], [0.74, 0.89, 0.2], [0.4, 0.07]],
  [1920, 1200, undefined, 1, 0, [0, 0, 300, 213.3], [0.76667, 0.94, 0.22222], [0.38889, 0.02]],
  [1920, 1200, undefined, 0.95, 0.025, [48, 30, 300, 213.3], [0.74167, 0.915, 0.22222], [0.38889, 0.045]],
  [1920, 1200, undefined, 0.9, 0.05, [96, 60, 300, 213.3], [0.71667, 0.89, 0.22222], [0.38889, 0.07]],
  [1280, 960, undefined, 1, 0, [0, 0, 240, 170.7], [0.72, 0.94, 0.26667], [0.36667, 0.02]],
  [1280, 960, undefined, 0.95, 0.025, [32, 24, 240, 170.7], [0.695, 0.915, 0.26667], [0.36667, 0.045]],
  [1280, 960, undefined, 0.9, 0.05, [64, 48, 240, 170.7], [0.67, 0.89, 0.26667], [0.36667, 0.07]],
  [1280, 1024, undefined, 1, 0, [0, 0, 256, 182], [0.70133, 0.94, 0.28444], [0.35778, 0.02]],
  [1280, 1024, undefined, 0.95, 0.025, [32, 25.6, 256, 182], [0.67633, 0.915, 0.28444], [0.35778, 0.045]],
  [1280, 1024, undefined, 0.9, 0.05, [64, 51.2, 256, 182], [0.65133, 0.89, 0.28444], [0.35778, 0.07]],
  [800, 600, 5 / 3, 1, 0, [0, 0, 120, 106.7], [0.776, 0.94, 0.21333], [0.39333, 0.02]],
  [800, 600, 5 / 3, 0.95, 0.025, [20, 15, 120, 106.7], [0.751, 0.915, 0.21333], [0.39333, 0.045]],
  [800, 600, 5 / 3, 0.9, 0.05, [40, 30, 120, 106.7], [0.726, 0.89, 0.21333], [0.39333, 0.07]],
  [2560, 1080, undefined, 1, 0.125, [320, 0, 270, 192], [0.7175, 0.94, 0.15], [0.425, 0.02]],
  [2560, 1080, undefined, 0.95, 0.15, [384, 27, 270, 192], [0.6925, 0.915, 0.15], [0.425, 0.045]],
  [2560, 1080, undefined, 0.9, 0.175, [448, 54, 270, 192], [0.6675, 0.89, 0.15], [0.425, 0.07]],
  [3440, 1440, undefined, 1, 0.12791, [440, 0, 360, 256], [0.71581, 0.94, 0.14884], [0.42558, 0.02]],
  [3440, 1440, undefined, 0.95, 0.15291, [526, 36, 360, 256], [0.69081, 0.915, 0.14884], [0.42558, 0.045]],
  [3440, 1440, undefined, 0.9, 0.17791, [612, 72, 360, 256], [0.66581, 0.89, 0.14884], [0.42558, 0.07]],
  [5120, 1440, undefined, 1, 0.25, [1280, 0, 360, 256], [0.645, 0.94, 0.1], [0.45, 0.02]],
  [5120, 1440, undefined, 0.95, 0.275, [1408, 36, 360, 256], [0.62, 0.915, 0.1], [0.45, 0.045]],
  [5120, 1440, undefined, 0.9, 0.3, [1536, 72, 360, 256], [0.595, 0.89, 0.1], [0.45, 0.07]],
  [5760, 1080, 16 / 9, 1, 0.33333, [1920, 0, 270, 192], [0.59667, 0.94, 0.06667], [0.46667, 0.02]],
  [5760, 1080, 16 / 9, 0.95, 0.34167, [1968, 27, 270, 192], [0.58833, 0.915, 0.06667], [0.46667, 0.045]],
  [5760, 1080, 16 / 9, 0.9, 0.35, [2016, 54, 270, 192], [0.58, 0.89, 0.06667], [0.46667, 0.07]],
])('%d×%d, aspect %s, safe zone %d', (width, height, aspect, safeZone, edge, radar, corner, centre) => {
  // As the game gives them.
  const screen = { width, height, aspect: Math.fround(aspect ?? width / height), safeZone: Math.fround(safeZone) };
  const { GetAnchorScreenCoords } = createAnchors(screen);
  const map = GetAnchorScreenCoords('L', 'B', 0, 0, 0.140625, 192 / 1080);
  const first = GetAnchorScreenCoords('R', 'B', 0.01, 0.01, 0.2, 0.05);
  const second = GetAnchorScreenCoords('C', 'T', 0.05, 0.02, 0.3, 0.1);
  expect(map.LeftX).toBeCloseTo(edge, 4);
  expect([map.LeftX * width, (1 - map.BottomY) * height, map.Width * width, map.Height * height]).toEqual(
    near(radar, 1),
  );
  expect([first.LeftX, first.TopY, first.Width]).toEqual(near(corner));
  expect([second.LeftX, second.TopY]).toEqual(near(centre));
});

const wide = createAnchors({ width: 2560, height: 1080 });

test.each([
  ['Resolution', 'Screen', [640, 270], [0.25, 0.25]],
  ['Screen', 'Resolution', [0.3333, 0.5], [853, 540]],
  ['Resolution', 'Scaleform', [640, 270], [320, 180]],
  ['Scaleform', 'Resolution', [100, 101], [200, 151.5]],
  ['Screen', 'Scaleform', [0.25, 0.1], [320, 72]],
  ['Scaleform', 'Screen', [320, -72], [0.25, -0.1]],
])('%s converts to %s', (from, to, given, [x, y]) => {
  const forms = from === 'Screen' && to === 'Resolution' ? ['Coords'] : ['Coords', 'Size'];
  for (const form of forms) {
    expect(Object.values(wide[`Convert${from}${form}To${to}${form}`](...given))).toEqual(near([x, y]));
  }
});

test('pixels stay pixels, and every field of an anchor agrees', () => {
  const anchor = wide.GetAnchorResolutionCoords('R', 'C', 64, 0, 256, 108);
  const expected = {
    x: 0.75,
    y: 0.45,
    Width: 0.1,
    Height: 0.1,
    LeftX: 0.75,
    RightX: 0.85,
    TopY: 0.45,
    BottomY: 0.55,
    CenterX: 0.8,
    CenterY: 0.5,
  };
  expect(Object.entries(anchor)).toEqual(Object.entries(expected).map(([key, value]) => [key, expect.closeTo(value)]));
});

test('a Scaleform movie loses its sides on a narrow screen', () => {
  const bounds = createAnchors({ width: 1280, height: 960, safeZone: 0.9 }).GetMinSafeZoneForScaleformMovies();
  expect(bounds).toEqual(near([0.1625, 0.05, 0.8375, 0.95]));
});

test('the minimap moves right and down, after scaling', () => {
  const { LeftX, BottomY, Width } = createAnchors({ width: 1920, height: 1080 }).MoveMinimapComponent(0.1, -0.2, 2);
  expect([LeftX, BottomY, Width]).toEqual(near([0.091, 0.804, 0.3]));
});

test('a bad screen or alignment is named', () => {
  expect(() => createAnchors({ width: 0, height: 1080 })).toThrow('width must be a number above 0');
  expect(() => wide.GetAnchorScreenCoords('T', 'L', 0, 0, 1, 1)).toThrow('"L", "C", "R" or "I", not "T"');
});
