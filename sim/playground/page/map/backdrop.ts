import { Camera } from './camera.ts';
import { type Pen, penFor } from './pen.ts';

/** How far, in pixels, the view moves before the picture is painted again. */
const MARGIN = 200;

/** A picture that is slow to paint, kept in a copy that is a little larger than the view. */
export class Backdrop {
  private readonly sheet = document.createElement('canvas');
  private readonly view = new Camera();

  constructor(private readonly paint: (pen: Pen, camera: Camera) => void) {}

  draw(pen: Pen, camera: Camera): void {
    const { view } = this;
    const [width, height] = [camera.width + 2 * MARGIN, camera.height + 2 * MARGIN];
    const drift = Math.max(Math.abs(view.x - camera.x), Math.abs(view.y - camera.y)) * camera.scale;
    if (drift > MARGIN || view.scale !== camera.scale || view.width !== width || view.height !== height) {
      Object.assign(view, camera, { width, height });
      this.paint(penFor(this.sheet, width, height), view);
    }
    const centre = camera.toScreen(view);
    pen.drawImage(this.sheet, Math.round(centre.x - width / 2), Math.round(centre.y - height / 2), width, height);
  }
}
