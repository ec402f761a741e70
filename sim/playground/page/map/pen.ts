import type { Frame, Point } from '../../protocol.ts';
import type { Inspector } from '../inspector/state.ts';
import type { Camera } from './camera.ts';
import type { Terrain } from './terrain.ts';

export type Pen = CanvasRenderingContext2D;

export interface Scene {
  camera: Camera;
  terrain: Terrain;
  frame: Frame;
  inspector: Inspector;
}

/** Draws one kind of thing, in screen pixels. */
export type Layer = (pen: Pen, scene: Scene) => void;

export const INK = '#10171a';

/** Sizes a canvas for the display's density, and clears it. */
export function penFor(canvas: HTMLCanvasElement, width: number, height: number): Pen {
  const [across, down] = [width, height].map((length) => Math.max(1, Math.round(length * devicePixelRatio)));
  if (canvas.width !== across || canvas.height !== down) Object.assign(canvas, { width: across, height: down });
  const pen = canvas.getContext('2d') as Pen;
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  pen.clearRect(0, 0, width, height);
  pen.lineJoin = 'round';
  pen.lineCap = 'round';
  return pen;
}

export function disc(pen: Pen, { x, y }: Point, radius: number, fill: string, rim?: string): void {
  pen.beginPath();
  pen.arc(x, y, radius, 0, Math.PI * 2);
  pen.fillStyle = fill;
  pen.fill();
  if (!rim) return;
  pen.strokeStyle = rim;
  pen.lineWidth = Math.min(2, radius / 3);
  pen.stroke();
}

export function write(pen: Pen, text: string, { x, y }: Point, colour = '#fff', size = 12): void {
  pen.font = `600 ${size}px "Segoe UI", "Open Sans", system-ui, sans-serif`;
  pen.textAlign = 'center';
  pen.textBaseline = 'middle';
  if (colour !== INK) {
    pen.strokeStyle = `${INK}c0`;
    pen.lineWidth = 3.5;
    pen.strokeText(text, x, y);
  }
  pen.fillStyle = colour;
  pen.fillText(text, x, y);
}

/** A fixed number in [0, 1) for a pair of integers. */
export function noise(a: number, b: number): number {
  let hash = Math.imul(a, 0x27d4eb2d) ^ Math.imul(b, 0x165667b1);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return ((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32;
}
