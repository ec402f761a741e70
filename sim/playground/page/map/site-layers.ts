import type { Atlas as Places, Site } from '../../../../systems/server/places/atlas.ts';
import { formatRange } from '../../../../systems/server/spawning/odds.ts';
import type { Atlas } from '../../protocol.ts';
import { Backdrop } from './backdrop.ts';
import { biomeLook } from './biome-looks.ts';
import type { Camera } from './camera.ts';
import { type Pen, write } from './pen.ts';
import { placesOf } from './sites.ts';

const CELL_PIXELS = 7;
const LABEL_PIXELS = 150;

/** Squares of about so many pixels in view. They are a power of two in metres, so they stay put as the view moves. */
function gridOf(camera: Camera, pixels: number): { side: number; xs: number[]; ys: number[] } {
  const side = 2 ** Math.round(Math.log2(pixels / camera.scale));
  const centres = (middle: number, length: number): number[] => {
    const first = Math.floor((middle - length / 2 / camera.scale) / side);
    return Array.from({ length: Math.ceil(length / camera.scale / side) + 1 }, (_, n) => (first + n + 0.5) * side);
  };
  return { side, xs: centres(camera.x, camera.width), ys: centres(camera.y, camera.height) };
}

/** Colours and labels the ground by what the spawner finds there. */
export class SiteLayer {
  private readonly colours = new Backdrop((pen, camera) => this.paint(pen, camera));
  private readonly places: Places;

  constructor(
    atlas: Atlas,
    /** Also gets the row's number, for stripes. */
    private readonly colourOf: (site: Site, row: number) => string,
    private readonly labelOf: (site: Site) => string,
  ) {
    this.places = placesOf(atlas);
  }

  draw(pen: Pen, camera: Camera): void {
    this.colours.draw(pen, camera);
    const { xs, ys } = gridOf(camera, LABEL_PIXELS);
    for (const y of ys)
      for (const x of xs) write(pen, this.labelOf(this.places.siteAt(x, y)), camera.toScreen({ x, y }), '#fff', 11);
  }

  private paint(pen: Pen, camera: Camera): void {
    const { side, xs, ys } = gridOf(camera, CELL_PIXELS);
    const corner = (x: number, y: number): number[] =>
      Object.values(camera.toScreen({ x: x - side / 2, y: y + side / 2 })).map(Math.round);
    for (const y of ys) {
      const colours = xs.map((x) => this.colourOf(this.places.siteAt(x, y), Math.abs(Math.floor(y / side))));
      for (let from = 0, to = 1; from < xs.length; to++) {
        if (colours[to] === colours[from]) continue;
        const [[left, top], [right, bottom]] = [corner(xs[from], y), corner(xs[to - 1] + side, y - side)];
        pen.fillStyle = colours[from];
        pen.fillRect(left, top, right - left, bottom - top);
        from = to;
      }
    }
  }
}

/** Where biomes overlap, they take turns in stripes. */
export function biomeLayer(atlas: Atlas): SiteLayer {
  const isWater = (biome: string): boolean => atlas.biomes.some((map) => map.name === biome && map.isWater);
  const colours = new Map(atlas.biomeNames.map((name) => [name, biomeLook(name, isWater(name)).colour]));
  return new SiteLayer(
    atlas,
    ({ biomes }, row) => colours.get(biomes[row % biomes.length]) ?? '#222',
    ({ biomes }) => biomes.join(' + '),
  );
}

/** From blue for level 1 to red for `maxGlobalLevel`, by the middle of the range. */
export function levelLayer(atlas: Atlas): SiteLayer {
  const top = atlas.maxGlobalLevel;
  const heatOf = ({ min, max }: Site['level']): number => Math.min(1, (min + Math.min(max, top)) / 2 / top);
  return new SiteLayer(
    atlas,
    ({ level }) => `hsla(${Math.round(230 * (1 - heatOf(level)))}, 75%, 50%, 0.75)`,
    ({ level }) => formatRange(level),
  );
}
