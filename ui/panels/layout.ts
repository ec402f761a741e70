export interface Rect {
  left: number;
  top: number;
  width: number;
  height: number;
}

export type HudPosition =
  `${'top' | 'bottom'}-${'left' | 'center' | 'right'}` | `center-${'left' | 'right'}` | 'center';

export interface Box {
  position: HudPosition;
  width: number;
  height: number;
}

export const collide = (a: Rect, b: Rect, gap = 0): boolean =>
  a.left < b.left + b.width + gap &&
  b.left < a.left + a.width + gap &&
  a.top < b.top + b.height + gap &&
  b.top < a.top + a.height + gap;

/** Forgives the rounding of sums. */
const SLACK = 0.01;

type Span = [start: number, size: number];

/** Where a box may begin on one axis, best first: where it asked to, or else against something that is already there. */
function startsOf(size: number, share: number, [from, room]: Span, taken: Span[], gap: number): number[] {
  const ideal = from + (room - size) * share;
  return [ideal, ...taken.flatMap(([start, length]) => [start + length + gap, start - gap - size])]
    .filter((start) => start >= from - SLACK && start + size <= from + room + SLACK)
    .sort((a, b) => Math.abs(a - ideal) - Math.abs(b - ideal));
}

/** A box leaves its column only when that is full. */
function fit({ position, width, height }: Box, area: Rect, taken: readonly Rect[], gap: number): Rect | undefined {
  const share = (start: string, end: string): number =>
    position.includes(start) ? 0 : position.includes(end) ? 1 : 0.5;
  const across = (rect: Rect): Span => [rect.left, rect.width];
  const down = (rect: Rect): Span => [rect.top, rect.height];
  const tops = startsOf(height, share('top', 'bottom'), down(area), taken.map(down), gap);
  return startsOf(width, share('left', 'right'), across(area), taken.map(across), gap)
    .flatMap((left) => tops.map((top) => ({ left, top, width, height })))
    .find((rect) => !taken.some((other) => collide(rect, other, gap - SLACK)));
}

/** Places boxes in turn, each as near to its position as the earlier ones allow. One with no room gets no place. */
export function layOut(
  boxes: readonly Box[],
  area: Rect,
  obstacles: readonly Rect[],
  gap: number,
): (Rect | undefined)[] {
  const taken = [...obstacles];
  return boxes.map((box) => {
    const rect = box.height > 0 ? fit(box, area, taken, gap) : undefined;
    if (rect) taken.push(rect);
    return rect;
  });
}
