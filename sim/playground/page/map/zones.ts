import { type Pen, type Scene, write } from './pen.ts';

const MIN_NAMED_PIXELS = 50;

export function drawZones(pen: Pen, { camera, terrain }: Scene): void {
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
    const [left, right] = [Math.min(...across), Math.max(...across)];
    const top = Math.min(...corners.map(({ y }) => y));
    if (right - left > MIN_NAMED_PIXELS) write(pen, name, { x: (left + right) / 2, y: top - 13 }, colour, 14);
  }
}
