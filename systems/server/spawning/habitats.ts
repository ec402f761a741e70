import { WEATHERS } from '../../../components/weathers.ts';
import { ANY, type Content, type Range, type SpawnEntry, type Zone } from '../../../loader/definitions.ts';
import { hasBit, pixelAt } from '../../../loader/maps/raster.ts';
import type { Point } from '../../shared/geometry.ts';
import { Atlas, type Site } from '../places/atlas.ts';
import { type Conditions, levelsOf, type SpawnTable } from './spawn-table.ts';

const LEAST_SAMPLES = 64;
const MOST_SAMPLES = 2048;
const SAMPLES_PER_ZONE = 24;

/** All the points that are alike in biomes, levels and zones. */
export interface Habitat extends Site {
  example: Point;
  squareMetres: number;
}

function* pointsIn({ points }: Zone): Generator<Point> {
  const [xs, ys] = [points.map(({ x }) => x).sort((a, b) => a - b), points.map(({ y }) => y).sort((a, b) => a - b)];
  const along = (values: number[], step: number): number =>
    values[0] + ((values[values.length - 1] - values[0]) * (step + 0.5)) / SAMPLES_PER_ZONE;
  for (let step = 0; step < SAMPLES_PER_ZONE ** 2; step++)
    yield { x: along(xs, step % SAMPLES_PER_ZONE), y: along(ys, Math.floor(step / SAMPLES_PER_ZONE)) };
  // A sliver can slip between the samples, but not between its own corners.
  for (const [index, a] of points.entries()) {
    const [b, c] = [points[(index + 1) % points.length], points[(index + 2) % points.length]];
    yield { x: (a.x + b.x + c.x) / 3, y: (a.y + b.y + c.y) / 3 };
  }
}

/** Surveys the world: every pixel of its maps, up to 2048 a side, and points all over each zone. */
export function findHabitats(content: Content): Habitat[] {
  const atlas = new Atlas(content);
  const habitats = new Map<string, Habitat>();
  function visit(x: number, y: number, z: number): Habitat {
    const site = atlas.siteAt(x, y, z);
    const key = JSON.stringify(site);
    const habitat = habitats.get(key) ?? { ...site, example: { x, y }, squareMetres: 0 };
    habitats.set(key, habitat);
    return habitat;
  }

  const { maps, config } = content;
  const { minX, maxX, minY, maxY } = config.map;
  const levels = [maps.minLevel, maps.maxLevel].flatMap((map) => map ?? []);
  const side = Math.min(MOST_SAMPLES, Math.max(LEAST_SAMPLES, ...[...maps.biomes, ...levels].map(({ size }) => size)));
  const [width, height] = [(maxX - minX) / side, (maxY - minY) / side];
  const readings = new Int16Array(maps.biomes.length + levels.length + 1);
  let habitat: Habitat | undefined;
  for (let sample = 0; sample < side * side; sample++) {
    const [x, y] = [minX + ((sample % side) + 0.5) * width, maxY - (Math.floor(sample / side) + 0.5) * height];
    // Most pixels are like the one before, and comparing readings is far cheaper than describing a site.
    let [index, isSame] = [0, habitat?.zones.length === 0];
    const note = (reading: number): void => {
      isSame &&= readings[index] === reading;
      readings[index++] = reading;
    };
    note(atlas.zonesAt(x, y, Number.MIN_SAFE_INTEGER).length);
    for (const { size, painted } of maps.biomes)
      note(Number(hasBit(painted, size === side ? sample : pixelAt(config.map, size, x, y))));
    for (const { size, opaque, brightness } of levels) {
      const pixel = size === side ? sample : pixelAt(config.map, size, x, y);
      note(hasBit(opaque, pixel) ? brightness[pixel] : -1);
    }
    if (!isSame || !habitat) habitat = visit(x, y, Number.MIN_SAFE_INTEGER);
    habitat.squareMetres += width * height;
  }
  for (const zone of content.zones) {
    const { minZ, maxZ = minZ ?? 0 } = zone.options;
    for (const { x, y } of pointsIn(zone)) visit(x, y, ((minZ ?? maxZ) + maxZ) / 2);
  }
  return [...habitats.values()];
}

/** Where an entry can spawn, in a weather and at an hour that suit it, with its levels there. */
export function homesOf(
  entry: SpawnEntry,
  habitats: readonly Habitat[],
  table: SpawnTable,
): { habitat: Habitat; levels: Range }[] {
  const [climate] = entry.climates;
  const sky = { weather: climate === ANY ? WEATHERS[0] : climate, isDay: entry.schedule !== 'N' };
  const suits = ({ biomes, level }: Habitat, surface: Conditions['surface']): boolean =>
    table.objectionsTo(entry, { biomes, level, surface, ...sky }).length === 0;
  return habitats
    .filter((habitat) => !habitat.noSpawn && suits(habitat, 'unknown'))
    .map((habitat) => ({ habitat, levels: levelsOf(entry, habitat.level) }));
}
