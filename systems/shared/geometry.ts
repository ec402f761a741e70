export interface Point {
  x: number;
  y: number;
}

export interface Point3 extends Point {
  z: number;
}

/** In X and Y. */
export function distanceBetween(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

/** Headings are degrees counter-clockwise from north. */
export function pointAhead(from: Point, heading: number, distance: number): Point {
  const radians = (heading * Math.PI) / 180;
  return { x: from.x - Math.sin(radians) * distance, y: from.y + Math.cos(radians) * distance };
}

export function headingTowards(from: Point, to: Point): number {
  return ((Math.atan2(from.x - to.x, to.y - from.y) * 180) / Math.PI + 360) % 360;
}

/** The point `distance` along the way, stopping at `to`. */
export function stepTowards(from: Point, to: Point, distance: number): Point {
  const whole = distanceBetween(from, to);
  const share = whole > distance ? distance / whole : 1;
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}
