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

const collide = (a: Rect, b: Rect, gap: number): boolean =>
  a.left < b.left + b.width + gap &&
  b.left < a.left + a.width + gap &&
  a.top < b.top + b.height + gap &&
  b.top < a.top + a.height + gap;

function fit({ position, width, height }: Box, area: Rect, taken: readonly Rect[], gap: number): Rect | undefined {
  const share = (start: string, end: string): number =>
    position.includes(start) ? 0 : position.includes(end) ? 1 : 0.5;
  const left = area.left + (area.width - width) * share('left', 'right');
  const ideal = area.top + (area.height - height) * share('top', 'bottom');
  // A box lies where it asked to, or else against something that is already there.
  const tops = [ideal, ...taken.flatMap((other) => [other.top + other.height + gap, other.top - gap - height])];
  const slack = 0.01;
  return tops
    .filter((top) => top >= area.top - slack && top + height <= area.top + area.height + slack && width <= area.width)
    .sort((a, b) => Math.abs(a - ideal) - Math.abs(b - ideal))
    .map((top) => ({ left, top, width, height }))
    .find((rect) => !taken.some((other) => collide(rect, other, gap - slack)));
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
