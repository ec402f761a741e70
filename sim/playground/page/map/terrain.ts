import type { Atlas } from '../../protocol.ts';
import { Backdrop } from './backdrop.ts';
import { SEA } from './biome-looks.ts';
import type { Camera } from './camera.ts';
import { MOTIFS } from './motifs.ts';
import { noise, type Pen } from './pen.ts';
import { type Region, traceRegion } from './regions.ts';
import { biomeLayer, levelLayer, type SiteLayer } from './site-layers.ts';

const MOTIF_PIXELS = 26;
const MIN_MOTIF_SCALE = 0.6;

/** The biomes as a picture. */
export class Terrain {
  /** Largest first, so that a small biome shows on top of a large one. */
  private readonly regions: Region[];
  private readonly backdrop = new Backdrop((pen, camera) => this.paint(pen, camera));
  private readonly layers: { Biomes?: SiteLayer; Levels?: SiteLayer } = {};

  constructor(readonly atlas: Atlas) {
    this.regions = atlas.biomes.map((biome) => traceRegion(atlas, biome)).sort((a, b) => b.area - a.area);
  }

  /** As `paint`, from a copy. */
  draw(pen: Pen, camera: Camera): void {
    this.backdrop.draw(pen, camera);
  }

  /** Made when it is first shown. */
  layer(name: 'Biomes' | 'Levels'): SiteLayer {
    this.layers[name] ??= (name === 'Biomes' ? biomeLayer : levelLayer)(this.atlas);
    return this.layers[name];
  }

  paint(pen: Pen, camera: Camera): void {
    pen.fillStyle = this.atlas.biomes.some(({ isWater }) => isWater) ? SEA : '#56705c';
    pen.fillRect(0, 0, camera.width, camera.height);
    const origin = camera.toScreen({ x: 0, y: 0 });
    pen.save();
    pen.transform(camera.scale, 0, 0, -camera.scale, origin.x, origin.y);
    pen.lineWidth = Math.min(4, 10 / camera.scale);
    pen.strokeStyle = 'rgba(10, 30, 20, 0.1)';
    for (const { outline, colour } of this.regions) {
      if (colour !== SEA) pen.stroke(outline);
      pen.fillStyle = colour;
      pen.fill(outline, 'evenodd');
    }
    pen.restore();
    if (camera.scale >= MIN_MOTIF_SCALE) this.scatterMotifs(pen, camera);
  }

  private scatterMotifs(pen: Pen, camera: Camera): void {
    // Cells are a power of two in metres, so the ornaments keep their places through small changes of zoom.
    const cell = 2 ** Math.round(Math.log2(MOTIF_PIXELS / camera.scale));
    const size = (cell * camera.scale) / MOTIF_PIXELS;
    const from = camera.toWorld({ x: 0, y: camera.height });
    const to = camera.toWorld({ x: camera.width, y: 0 });
    const topFirst = [...this.regions].reverse();
    for (let row = Math.ceil(to.y / cell); row >= from.y / cell - 2; row--)
      for (let column = Math.floor(from.x / cell) - 1; column <= to.x / cell + 1; column++) {
        const roll = (salt: number): number => noise(column * 4 + salt, row);
        const clumping = noise(column >> 2, (row >> 2) + 7919);
        if (roll(0) > 0.15 + clumping * 0.6) continue;
        const point = { x: (column + roll(1) * 0.6) * cell, y: (row + roll(2) * 0.6) * cell };
        const region = topFirst.find(({ covers }) => covers(point));
        if (!region) continue;
        const { x, y } = camera.toScreen(point);
        pen.save();
        pen.transform(size, 0, 0, size, x, y);
        MOTIFS[region.motif](pen, roll(3));
        pen.restore();
      }
  }
}
