import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOut } from '../../ui/panels/layout.ts';

const AREA = { left: 50, top: 30, width: 1200, height: 700 };
const MINIMAP = { left: 40, top: 560, width: 250, height: 180 };

test('panels stack inwards from their edge, and above the minimap', () => {
  const boxes = ['top-right', 'top-right', 'bottom-left', 'bottom-left'].map((position) => ({
    position,
    width: 200,
    height: 100,
  }));
  const corners = layOut(boxes, AREA, [MINIMAP], 10).map(({ left, top }) => [left, top]);
  expect(corners).toEqual([
    [1050, 30],
    [1050, 140],
    [50, 450],
    [50, 340],
  ]);
});

test('a panel whose column is full moves aside, and one with no room at all gets no place', () => {
  const boxes = [700, 100, 800].map((height) => ({ position: 'top-right', width: 200, height }));
  expect(layOut(boxes, AREA, [], 10).map((rect) => rect?.left)).toEqual([1050, 840, undefined]);
});

test('whatever is placed overlaps nothing and stays in the area', () => {
  const position = fc.constantFrom(
    'top-left',
    'top-center',
    'top-right',
    'center-left',
    'center',
    'center-right',
    'bottom-left',
    'bottom-center',
    'bottom-right',
  );
  const box = fc.record({
    position,
    width: fc.integer({ min: 1, max: 1300 }),
    height: fc.integer({ min: 1, max: 400 }),
  });
  const property = fc.property(fc.array(box, { maxLength: 14 }), (boxes) => {
    const placed = layOut(boxes, AREA, [MINIMAP], 10).filter(Boolean);
    for (const a of placed) {
      expect([a.left >= 50, a.top >= 30, a.left + a.width <= 1250, a.top + a.height <= 730]).not.toContain(false);
      const hit = [MINIMAP, ...placed].filter(
        (b) =>
          a.left < b.left + b.width &&
          b.left < a.left + a.width &&
          a.top < b.top + b.height &&
          b.top < a.top + a.height,
      );
      expect(hit).toEqual([a]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
