import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { WEATHERS } from '../../components/weathers.ts';
import { formatDiagnostic, loadContent } from '../../loader/index.ts';
import { termsOf } from '../../systems/server/content/terms.ts';
import { SERVER_MODULES } from '../../systems/server/modules.ts';
import { Atlas, type Site } from '../../systems/server/places/atlas.ts';
import { type Conditions, SpawnTable } from '../../systems/server/spawning/spawn-table.ts';

const folder = fileURLToPath(new URL('../../content', import.meta.url));
const { content, diagnostics } = loadContent({ paths: [folder], ...termsOf(SERVER_MODULES) });
const atlas = new Atlas(content);
const table = new SpawnTable(content);
const water = new Set(content.biomes.filter((biome) => biome.water).map(({ name }) => name));

/** Each distinct site at the centre of any pixel, both inside and below any zone with a height limit. */
function survey() {
  const { minX, maxX, minY, maxY } = content.config.map;
  const size = Math.max(...content.maps.biomes.map((map) => map.size));
  const found = new Map<string, Site>();
  for (let row = 0.5; row < size; row++) {
    for (let column = 0.5; column < size; column++) {
      const x = minX + (column / size) * (maxX - minX);
      const y = maxY - (row / size) * (maxY - minY);
      const site = atlas.siteAt(x, y);
      for (const each of site.zones.length > 0 ? [site, atlas.siteAt(x, y, 0)] : [site]) {
        found.set(`${each.biomes} ${each.level.min} ${each.level.max} ${each.zones}`, each);
      }
    }
  }
  return [...found.values()];
}

const sites = survey();

function situations(surface: 'ground' | 'water', weathers: readonly Conditions['weather'][]): Conditions[] {
  return sites
    .filter(({ biomes, noSpawn }) => !noSpawn && biomes.some((biome) => water.has(biome) === (surface === 'water')))
    .flatMap(({ biomes, level }) =>
      weathers.flatMap((weather) => [true, false].map((isDay) => ({ biomes, level, weather, isDay, surface }))),
    );
}

describe('the shipped files', () => {
  it('load without a diagnostic', () => {
    expect(diagnostics.map((diagnostic) => formatDiagnostic(diagnostic))).toEqual([]);
  });

  it('hold species 1 to 251', () => {
    expect(content.species.map(({ id }) => id)).toEqual(Array.from({ length: 251 }, (_, index) => index + 1));
  });

  it('spell out the default settings', () => {
    const defaults = loadContent({ paths: [], components: [] }).content;
    expect(content.config).toEqual(defaults.config);
    expect(content.serverConfig).toEqual(defaults.serverConfig);
  });
});

describe('spawns', () => {
  it.each(['ground', 'water'] as const)('offer more than legendaries on all %s, under every sky', (surface) => {
    const all = situations(surface, WEATHERS);
    const barren = all.filter((conditions) => table.eligible(conditions).every(({ tier }) => tier === 'SS'));
    expect(all.length).toBeGreaterThan(0);
    expect(barren.slice(0, 5)).toEqual([]);
  });

  it('give every species a place, in a weather that the shipped set reaches', () => {
    const weathers = [...new Set(content.config.weather.weatherSet)];
    const missing = new Set(content.species.map(({ name }) => name));
    for (const conditions of [...situations('ground', weathers), ...situations('water', weathers)]) {
      for (const { name } of table.eligible(conditions)) missing.delete(name);
    }
    expect([...missing]).toEqual([]);
  });
});

describe('the map', () => {
  it('has a biome and a level range at every pixel', () => {
    const isSound = ({ biomes, level }: Site) => biomes.length > 0 && level.min <= level.max && level.max <= 100;
    expect(sites.filter((site) => !isSound(site))).toEqual([]);
  });

  it('uses every biome and every zone', () => {
    expect(new Set(sites.flatMap(({ biomes }) => biomes))).toEqual(new Set(content.biomes.map(({ name }) => name)));
    expect(new Set(sites.flatMap(({ zones }) => zones))).toEqual(new Set(content.zones.map(({ name }) => name)));
  });

  it.each([
    ['Legion Square', 'CITY', 195, -934],
    ['the airport', 'INDUSTRIAL', -1040, -2740],
    ['the container terminal', 'INDUSTRIAL', 1000, -3100],
    ['Fort Zancudo', 'INDUSTRIAL', -2200, 3150],
    ['Del Perro Beach', 'BEACH', -1650, -1000],
    ['Sandy Shores', 'SUBURB', 1850, 3700],
    ['Paleto Bay', 'SUBURB', -150, 6300],
    ['Paleto Forest', 'FOREST', -700, 5750],
    ['Grapeseed', 'FARMLAND', 2200, 4900],
    ['Grand Senora', 'DESERT', 1200, 3000],
    ['Lago Zancudo', 'WETLAND', -2200, 2450],
    ['Davis Quartz', 'CAVE', 2950, 2790],
    ['Mount Josiah', 'MOUNTAIN', -1150, 3800],
    ['Mount Chiliad', 'PEAK', 450, 5570],
    ['the cemetery', 'GRAVEYARD', -1720, -220],
    ['the Alamo Sea', 'LAKE', 800, 3950],
    ['Land Act Reservoir', 'LAKE', 1920, 180],
    ['the mouth of the Zancudo', 'RIVER', -2550, 2640],
    ['the Pacific', 'OCEAN', -3500, -1500],
  ])('puts %s in %s', (_place, biome, x, y) => {
    expect(atlas.siteAt(x, y).biomes).toEqual([biome]);
  });

  it('is easy in the city and hard on Chiliad, with or without the summit zone', () => {
    expect(atlas.siteAt(195, -934).level.max).toBeLessThanOrEqual(10);
    expect(atlas.siteAt(450, 5570, 0).level.min).toBeGreaterThanOrEqual(40);
    expect(atlas.siteAt(450, 5570, 780).level).toEqual({ min: 55, max: 75 });
  });

  it('raises levels without a jump between the two', () => {
    const levels = Array.from({ length: 130 }, (_, step) => atlas.siteAt(450, -900 + step * 50, 0).level.max);
    const jumps = levels.slice(1).map((level, step) => Math.abs(level - levels[step]));
    expect(Math.max(...jumps)).toBeLessThanOrEqual(3);
  });

  it('is easy and varied around the observatory', () => {
    const offsets = [-300, -200, -100, 0, 100, 200, 300];
    const around = offsets.flatMap((east) => offsets.map((north) => atlas.siteAt(-430 + east, 1130 + north)));
    expect(atlas.siteAt(-430, 1130).zones).toEqual(['Galileo Observatory']);
    expect(new Set(around.flatMap(({ biomes }) => biomes)).size).toBeGreaterThanOrEqual(5);
    expect(Math.max(...around.map(({ level }) => level.max))).toBeLessThanOrEqual(15);
  });

  it('keeps spawns out of the hospital', () => {
    expect(atlas.siteAt(320, -590).noSpawn).toBe(true);
  });
});
