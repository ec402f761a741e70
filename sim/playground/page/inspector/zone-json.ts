import * as v from 'valibot';
import { level } from '../../../../loader/schemas/common.ts';
import type { Atlas, Point } from '../../protocol.ts';
import type { Draft } from './state.ts';

/** Square metres. Corners are rounded to a tenth of a metre, so less is a line. */
const MIN_AREA = 0.01;

function enclosesArea([origin, ...others]: Point[]): boolean {
  const rays = others.map(({ x, y }) => ({ x: x - origin.x, y: y - origin.y }));
  return rays.some((a) => rays.some((b) => Math.abs(a.x * b.y - a.y * b.x) > MIN_AREA));
}

/** Why `check` would refuse the zone. */
export function findFault({ name, points, biome, minLevel, maxLevel }: Draft, atlas: Atlas): string | undefined {
  const levels = [minLevel, maxLevel].map(Number);
  if (points.length < 3) return 'Click the map at three or more corners, in order around the zone.';
  if (!enclosesArea(points)) return 'The corners lie on one line. Add one off it.';
  if (!name.trim()) return 'Give the zone a name.';
  if (atlas.zones.some((zone) => zone.name.toLowerCase() === name.trim().toLowerCase()))
    return 'The content has a zone of that name already.';
  if (biome && !atlas.biomeNames.includes(biome)) return `The content no longer has the biome ${biome}.`;
  if (!minLevel && !maxLevel) return undefined;
  const areSound = levels.every((one) => v.is(level, one)) && levels[0] <= levels[1];
  return areSound ? undefined : 'Give both levels as whole numbers from 1, the lower first, or leave both empty.';
}

/** An entry for `zones.json`, a corner to a line. */
export function writeZone({ name, points, biome, minLevel, maxLevel, noSpawn }: Draft): string {
  const utilities = [
    biome && `"biome": [${JSON.stringify(biome)}]`,
    minLevel && `"level": { "min": ${Number(minLevel)}, "max": ${Number(maxLevel)} }`,
    noSpawn && '"noSpawn": true',
  ].filter(Boolean);
  const fields = [
    `"name": ${JSON.stringify(name.trim())}`,
    `"points": [\n${points.map(({ x, y }) => `    { "x": ${x}, "y": ${y} }`).join(',\n')}\n  ]`,
    utilities.length > 0 && `"utilities": {\n    ${utilities.join(',\n    ')}\n  }`,
  ];
  return `{\n  ${fields.filter(Boolean).join(',\n  ')}\n}`;
}
