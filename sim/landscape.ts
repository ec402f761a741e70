import type { Content } from '../loader/definitions.ts';
import { Atlas } from '../systems/server/places/atlas.ts';

const GROUND_Z = 30;
const WATER_DEPTH = 8;

/** The land that the headless host stands in for: level ground, with water wherever the content has a water biome. */
export class Landscape {
  private readonly atlas: Atlas;
  private readonly waterBiomes: Set<string>;

  constructor(content: Content) {
    this.atlas = new Atlas(content);
    this.waterBiomes = new Set(content.biomes.filter(({ water }) => water).map(({ name }) => name));
  }

  groundZ(x: number, y: number): number {
    return this.isWater(x, y) ? GROUND_Z - WATER_DEPTH : GROUND_Z;
  }

  waterZ(x: number, y: number): number | undefined {
    return this.isWater(x, y) ? GROUND_Z : undefined;
  }

  /** The height at which a ped stands or swims. */
  surfaceZ(x: number, y: number): number {
    return this.waterZ(x, y) ?? this.groundZ(x, y);
  }

  isWater(x: number, y: number): boolean {
    return this.atlas.biomesAt(x, y, this.atlas.zonesAt(x, y)).some((biome) => this.waterBiomes.has(biome));
  }
}
