import type { Point } from '../../protocol.ts';

const MIN_SCALE = 0.04;
const MAX_SCALE = 40;

/** A view of the world, north up. `x` and `y` are its centre; `scale` is pixels a metre. */
export class Camera {
  x = 0;
  y = 0;
  scale = 12;
  width = 0;
  height = 0;

  toScreen({ x, y }: Point): Point {
    return { x: this.width / 2 + (x - this.x) * this.scale, y: this.height / 2 - (y - this.y) * this.scale };
  }

  toWorld({ x, y }: Point): Point {
    return { x: this.x + (x - this.width / 2) / this.scale, y: this.y - (y - this.height / 2) / this.scale };
  }

  /** Whether a point on the screen is in view, or near enough for its marker to be. */
  shows({ x, y }: Point, margin = 60): boolean {
    return x > -margin && y > -margin && x < this.width + margin && y < this.height + margin;
  }

  zoom(factor: number): void {
    this.scale = Math.min(MAX_SCALE, Math.max(MIN_SCALE, this.scale * factor));
  }
}
