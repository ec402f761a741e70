import { isDrawing, shows } from '../inspector/state.ts';
import { disc, INK, type Pen, type Scene, write } from './pen.ts';

const RED = '#ff6b5e';
const CYAN = '#7df3ff';
const MIN_NAMED_PIXELS = 70;

export function drawSites(pen: Pen, { camera, terrain, inspector }: Scene): void {
  for (const name of ['Biomes', 'Levels'] as const) if (shows(inspector, name)) terrain.layer(name).draw(pen, camera);
}

export function drawBlockedChunks(pen: Pen, { camera, inspector }: Scene): void {
  if (!inspector.inspection || !shows(inspector, 'Blocked')) return;
  const { chunkSize, blockedChunks } = inspector.inspection;
  const side = chunkSize * camera.scale;
  for (const { column, row, bucket } of blockedChunks) {
    if (bucket !== 0) continue;
    const { x, y } = camera.toScreen({ x: column * chunkSize, y: (row + 1) * chunkSize });
    Object.assign(pen, { fillStyle: `${RED}55`, strokeStyle: RED, lineWidth: 2 });
    pen.fillRect(x, y, side, side);
    pen.strokeRect(x, y, side, side);
    if (side >= MIN_NAMED_PIXELS) write(pen, 'Blocked', { x: x + side / 2, y: y + 14 });
  }
}

export function drawTarget(pen: Pen, { camera, inspector }: Scene): void {
  const { isOpen, view, target, inspection } = inspector;
  const point = target?.kind === 'point' ? target : inspection?.entity?.at;
  if (!isOpen || view !== 'Selection' || !point) return;
  const at = camera.toScreen(point);
  pen.beginPath();
  pen.arc(at.x, at.y, 20, 0, Math.PI * 2);
  Object.assign(pen, { strokeStyle: INK, lineWidth: 5 }).stroke();
  Object.assign(pen, { strokeStyle: CYAN, lineWidth: 2.5 }).stroke();
  if (point === target) disc(pen, at, 4, CYAN, INK);
}

export function drawDraft(pen: Pen, { camera, inspector }: Scene): void {
  if (!isDrawing(inspector)) return;
  const corners = inspector.draft.points.map((point) => camera.toScreen(point));
  pen.beginPath();
  for (const { x, y } of corners) pen.lineTo(x, y);
  pen.closePath();
  Object.assign(pen, { fillStyle: `${CYAN}40`, strokeStyle: CYAN, lineWidth: 2 });
  pen.fill('evenodd');
  pen.stroke();
  for (const corner of corners) disc(pen, corner, 5, CYAN, INK);
}
