import { disc, type Pen } from './pen.ts';

const SHADE = 'rgba(10, 40, 25, 0.22)';
const LIGHT = 'rgba(255, 255, 255, 0.2)';

function line(pen: Pen, path: string, colour: string): void {
  pen.strokeStyle = colour;
  pen.lineWidth = 1.4;
  pen.stroke(new Path2D(path));
}

function shape(pen: Pen, path: string, colour: string): void {
  pen.fillStyle = colour;
  pen.fill(new Path2D(path));
}

function tree(pen: Pen, luck: number): void {
  const radius = 7 + luck * 7;
  disc(pen, { x: 3, y: 4 }, radius, SHADE);
  disc(pen, { x: 0, y: 0 }, radius, `hsl(${145 - luck * 30}, 36%, ${29 + luck * 8}%)`);
  disc(pen, { x: -radius / 4, y: -radius / 4 }, radius * 0.6, 'rgba(220, 255, 170, 0.13)');
}

function tuft(pen: Pen): void {
  line(pen, 'M-2 3-5-3M0 3V-5M2 3 5-3', SHADE);
}

/** Ornaments that tell biomes apart and show movement. Each draws around the origin; `luck` in [0, 1) varies it. */
export const MOTIFS = {
  tree,
  tuft,
  shrub: (pen, luck) => (luck < 0.16 ? tree(pen, luck * 4) : tuft(pen)),
  wave: (pen) => line(pen, 'M-8 0q2-3 4 0t4 0 4 0 4 0', LIGHT),
  pebble: (pen, luck) => disc(pen, { x: 0, y: 0 }, 1 + luck * 2, 'rgba(70, 45, 10, 0.18)'),
  peak: (pen, luck) => {
    pen.scale(0.5 + luck, 0.5 + luck);
    shape(pen, 'M-9 5 0-7 1 5z', LIGHT);
    shape(pen, 'M1 5 0-7 9 5z', SHADE);
  },
  roof: (pen, luck) => {
    const width = 9 + Math.round(luck * 9);
    shape(pen, `M-6-4h${width}v12h-${width}z`, 'rgba(20, 25, 40, 0.16)');
    shape(pen, `M-8-6h${width}v12h-${width}z`, `hsla(30, 14%, ${72 + luck * 12}%, 0.8)`);
  },
} satisfies Record<string, (pen: Pen, luck: number) => void>;

export type MotifName = keyof typeof MOTIFS;
