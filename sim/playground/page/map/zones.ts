import { shows } from '../inspector/state.ts';
import { type Pen, type Scene, write } from './pen.ts';

const MIN_NAMED_PIXELS = 50;

export function drawZones(pen: Pen, { camera, terrain, inspector }: Scene): void {
  if (!shows(inspector, 'Zones')) return;
  for (const { name, points, utilities } of terrain.atlas.zones) {
    const corners = points.map((point) => camera.toScreen(point));
    const colour = utilities.noSpawn ? '#ffb3a7' : '#fff3c4';
    pen.beginPath();
    for (const { x, y } of corners) pen.lineTo(x, y);
    pen.closePath();
    pen.fillStyle = `${colour}14`;
    pen.fill();
    pen.strokeStyle = `${colour}d0`;
    pen.lineWidth = 2;
    pen.setLineDash([8, 8]);
    pen.stroke();
    pen.setLineDash([]);

    const across = corners.map(({ x }) => x);
    if (Math.max(...across) - Math.min(...across) < MIN_NAMED_PIXELS) continue;
    const top = corners.reduce((highest, corner) => (corner.y < highest.y ? corner : highest));
    write(pen, name, { x: top.x, y: top.y - 13 }, colour, 14);
  }
}
