import { CLOSE_SCALE, type Point } from '../../protocol.ts';
import { disc, INK, type Pen, type Scene, write } from './pen.ts';

const AMBER = '#ffb454';
const BROWN = '#a9794b';
const YELLOW = '#ffe066';
const PIN = 'M0 0-6-10a7 7 0 1 1 12 0z';

/** From afar they are dots, and blips carry the names. */
export function drawFigures(pen: Pen, { camera, frame }: Scene): void {
  for (const figure of frame.figures) {
    const at = camera.toScreen(figure);
    if (!camera.shows(at)) continue;
    const colour = figure.isProp ? BROWN : AMBER;
    if (camera.scale < CLOSE_SCALE) {
      disc(pen, at, 4, colour, INK);
      continue;
    }
    pen.save();
    pen.translate(at.x, at.y);
    pen.rotate((-figure.heading * Math.PI) / 180);
    Object.assign(pen, { globalAlpha: figure.isDrawn ? 1 : 0.45, fillStyle: colour, strokeStyle: INK, lineWidth: 2 });
    pen.beginPath();
    if (figure.isProp) pen.rect(-8, -8, 16, 16);
    else pen.ellipse(0, 0, 13, 8, 0, 0, Math.PI * 2);
    pen.fill();
    pen.stroke();
    if (!figure.isProp) disc(pen, { x: 0, y: -3 }, 6, '#fff3df', INK);
    pen.restore();
    if (!figure.hasPlate) write(pen, figure.label, { x: at.x, y: at.y + 24 }, '#ffe3b8');
  }
}

export function drawBlips(pen: Pen, { camera, frame }: Scene): void {
  const isClose = camera.scale >= CLOSE_SCALE;
  const named: Point[] = [];
  for (const blip of frame.blips) {
    const at = camera.toScreen(blip);
    if (!camera.shows(at)) continue;
    // Close up, the place above a figure is its plate's.
    const [right, up] = isClose ? [22, -9] : [0, 4];
    pen.save();
    pen.translate(at.x + right, at.y - up);
    Object.assign(pen, { fillStyle: YELLOW, strokeStyle: INK, lineWidth: 2 });
    pen.fill(new Path2D(PIN));
    pen.stroke(new Path2D(PIN));
    if (!isClose && !named.some(({ x, y }) => Math.abs(x - at.x) < 120 && Math.abs(y - at.y) < 14)) {
      named.push(at);
      write(pen, blip.label, { x: 0, y: -32 }, YELLOW);
    }
    pen.restore();
  }
}
