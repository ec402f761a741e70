import type { Site } from '../../../../systems/server/places/atlas.ts';
import { formatRange } from '../../../../systems/server/spawning/odds.ts';
import { shows } from '../inspector/state.ts';
import type { Camera } from './camera.ts';
import { type Pen, type Scene, write } from './pen.ts';

const CELL_PIXELS = 8;
const LABEL_PIXELS = 150;

/** Degrees of hue that keep neighbours in a list far apart. */
const GOLDEN_ANGLE = 137.5;

/** Squares of about so many pixels in view. They are a power of two in metres, so they stay put as the view moves. */
function gridOf(camera: Camera, pixels: number): { side: number; xs: number[]; ys: number[] } {
  const side = 2 ** Math.round(Math.log2(pixels / camera.scale));
  const centres = (middle: number, length: number): number[] => {
    const first = Math.floor((middle - length / 2 / camera.scale) / side);
    return Array.from({ length: Math.ceil(length / camera.scale / side) + 1 }, (_, n) => (first + n + 0.5) * side);
  };
  return { side, xs: centres(camera.x, camera.width), ys: centres(camera.y, camera.height) };
}

/** `colourOf` also gets the row's number, for stripes. */
function paintSites(
  pen: Pen,
  { camera, terrain }: Scene,
  colourOf: (site: Site, row: number) => string,
  labelOf: (site: Site) => string,
): void {
  const { side, xs, ys } = gridOf(camera, CELL_PIXELS);
  const corner = (x: number, y: number): number[] =>
    Object.values(camera.toScreen({ x: x - side / 2, y: y + side / 2 })).map(Math.round);
  for (const y of ys) {
    const colours = xs.map((x) => colourOf(terrain.places.siteAt(x, y), Math.abs(Math.floor(y / side))));
    for (let from = 0, to = 1; from < xs.length; to++) {
      if (colours[to] === colours[from]) continue;
      const [[left, top], [right, bottom]] = [corner(xs[from], y), corner(xs[to - 1] + side, y - side)];
      pen.fillStyle = colours[from];
      pen.fillRect(left, top, right - left, bottom - top);
      from = to;
    }
  }
  const labels = gridOf(camera, LABEL_PIXELS);
  for (const y of labels.ys)
    for (const x of labels.xs) write(pen, labelOf(terrain.places.siteAt(x, y)), camera.toScreen({ x, y }), '#fff', 11);
}

/** Where biomes overlap, they take turns in stripes. */
export function drawBiomes(pen: Pen, scene: Scene): void {
  if (!shows(scene.inspector, 'Biomes')) return;
  const colours = new Map(
    scene.terrain.atlas.biomeNames.map((name, index) => [name, `hsla(${index * GOLDEN_ANGLE}, 60%, 50%, 0.7)`]),
  );
  paintSites(
    pen,
    scene,
    ({ biomes }, row) => colours.get(biomes[row % biomes.length]) ?? '#000a',
    ({ biomes }) => biomes.join(' + '),
  );
}

/** From blue for level 1 to red for `maxGlobalLevel`, by the middle of the range. */
export function drawLevels(pen: Pen, scene: Scene): void {
  if (!shows(scene.inspector, 'Levels')) return;
  const top = scene.terrain.atlas.maxGlobalLevel;
  const heatOf = ({ min, max }: Site['level']): number => Math.min(1, (min + Math.min(max, top)) / 2 / top);
  paintSites(
    pen,
    scene,
    ({ level }) => `hsla(${Math.round(230 * (1 - heatOf(level)))}, 75%, 50%, 0.65)`,
    ({ level }) => formatRange(level),
  );
}
