import type { Content, MapBounds } from '../../loader/definitions.ts';
import { hasBit, pixelAt } from '../../loader/maps/raster.ts';
import type { Point } from '../../systems/shared/geometry.ts';
import { placedIn } from '../placed.ts';
import { biomeLook, SEA } from '../playground/page/map/biome-looks.ts';
import { type Rgb, Sheet } from './sheet.ts';

const INK: Rgb = [40, 48, 52];
const ZONE: Rgb = [96, 52, 160];
const NO_SPAWN: Rgb = [190, 40, 40];
const NPC: Rgb = [214, 100, 0];
const BARE = '#c8c8c0';
const MAX_GRID_LINES = 16;

/** How much of a biome's colour is left, so that paint stands out on it. */
const STRENGTH = 0.5;

function mute(hex: string): Rgb {
  const channel = (at: number): number => 235 + (Number.parseInt(hex.slice(at, at + 2), 16) - 235) * STRENGTH;
  return [channel(1), channel(3), channel(5)];
}

/** Round coordinates between two edges. */
function gridLines(from: number, to: number): number[] {
  const least = (to - from) / MAX_GRID_LINES;
  const power = 10 ** Math.max(0, Math.floor(Math.log10(least)));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, index) => (first + index) * step);
}

function drawLand(sheet: Sheet, { minX, maxX, minY, maxY }: MapBounds, { maps, biomes, config }: Content): void {
  const smallestFirst = maps.biomes
    .map((map) => {
      const isWater = biomes.some(({ name, water }) => water && name === map.biome);
      const area = map.painted.reduce((sum, byte) => sum + Math.sign(byte), 0) / map.painted.length;
      return { ...map, area, isWater, colour: mute(biomeLook(map.biome, isWater).colour) };
    })
    .sort((a, b) => a.area - b.area);
  const bare = mute(smallestFirst.some(({ isWater }) => isWater) ? SEA : BARE);
  for (let row = 0; row < sheet.size; row++)
    for (let column = 0; column < sheet.size; column++) {
      const x = minX + ((column + 0.5) / sheet.size) * (maxX - minX);
      const y = maxY - ((row + 0.5) / sheet.size) * (maxY - minY);
      const top = smallestFirst.find(({ painted, size }) => hasBit(painted, pixelAt(config.map, size, x, y)));
      sheet.fill(column, row, 1, 1, top?.colour ?? bare);
    }
}

/** A picture over the bounds of `content`, with its zones and NPCs on the biomes of `land`. */
export function drawTemplate(content: Content, land: Content, size: number): Buffer {
  const { minX, maxX, minY, maxY } = content.config.map;
  const sheet = new Sheet(size);
  const { dot } = sheet;
  const toPixel = ({ x, y }: Point): Point => ({
    x: ((x - minX) / (maxX - minX)) * size,
    y: ((maxY - y) / (maxY - minY)) * size,
  });
  drawLand(sheet, content.config.map, land);

  for (const x of gridLines(minX, maxX)) {
    const at = toPixel({ x, y: maxY });
    sheet.fill(at.x, 0, 1, size, INK, x === 0 ? 0.7 : 0.3);
    sheet.write(`x ${x}`, { x: at.x + 3 * dot, y: 3 * dot }, INK);
  }
  for (const y of gridLines(minY, maxY)) {
    const at = toPixel({ x: minX, y });
    sheet.fill(0, at.y, size, 1, INK, y === 0 ? 0.7 : 0.3);
    sheet.write(`y ${y}`, { x: 3 * dot, y: at.y - 10 * dot }, INK);
  }

  const zones = content.zones.map(({ name, points, utilities }) => ({
    name,
    corners: points.map(toPixel),
    colour: utilities.noSpawn ? NO_SPAWN : ZONE,
  }));
  const npcs = placedIn(content)
    .filter(({ isProp }) => !isProp)
    .map(({ name, position }) => ({ name, ...toPixel(position) }));
  for (const { name, corners, colour } of zones) {
    const [top] = [...corners].sort((a, b) => a.y - b.y);
    sheet.write(name, { x: top.x, y: top.y - 12 * dot }, colour);
  }
  for (const { name, x, y } of npcs) sheet.write(name, { x: x + 5 * dot, y: y - 4 * dot }, NPC);
  for (const { corners, colour } of zones)
    for (const [index, corner] of corners.entries()) sheet.line(corner, corners[(index + 1) % corners.length], colour);
  for (const { x, y } of npcs) sheet.fill(x - 2 * dot, y - 2 * dot, 4 * dot, 4 * dot, NPC);
  return sheet.toPng();
}
