import type { Point } from '../../protocol.ts';
import { disc, INK, type Pen, type Scene, write } from './pen.ts';

export function drawBots(pen: Pen, { camera, frame }: Pick<Scene, 'camera' | 'frame'>): void {
  const isClose = camera.scale > 1;
  for (const bot of frame.bots) {
    const at = camera.toScreen(bot);
    if (!camera.shows(at)) continue;
    disc(pen, at, isClose ? 7 : 2.5, '#33475c', '#fff');
    if (isClose) write(pen, 'Bot', { x: at.x, y: at.y + 18 }, '#dce6f0', 11);
  }
}

export function drawPlayer(pen: Pen, { camera, frame: { player } }: Scene): void {
  const centre: Point = { x: 0, y: 0 };
  const { x, y } = camera.toScreen(player);
  pen.save();
  pen.translate(x, y);
  pen.rotate((-player.heading * Math.PI) / 180);
  disc(pen, centre, 24, '#ffffff38');
  disc(pen, centre, 14, INK, '#fff');
  pen.fillStyle = '#8fe388';
  pen.fill(new Path2D('M0-9 6.5 7 0 3.5-6.5 7z'));
  pen.restore();
}
