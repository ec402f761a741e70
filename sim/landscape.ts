import Flatbush from 'flatbush';
import { PED_HEIGHT } from '../components/body.ts';
import type { Content } from '../loader/definitions.ts';
import { Atlas } from '../systems/server/places/atlas.ts';
import { placedIn } from './placed.ts';

const GROUND_Z = 30;
const WATER_DEPTH = 8;

/** How far the ground keeps the height of something that content has placed. */
const TERRACE_RADIUS = 300;

/**
 * The land that the headless host stands in for: level ground, with water wherever the content has a water biome, and a
 * terrace under whatever the content places.
 */
export class Landscape {
  private atlas!: Atlas;
  private waterBiomes!: Set<string>;
  private heights!: number[];
  private terraces?: Flatbush;

  constructor(content: Content) {
    this.reshape(content);
  }

  /** Call it when the content has changed. */
  reshape(content: Content): void {
    this.heights = [];
    this.terraces = undefined;
    this.atlas = new Atlas(content);
    this.waterBiomes = new Set(content.biomes.filter(({ water }) => water).map(({ name }) => name));
    const placed = placedIn(content);
    if (placed.length === 0) return;
    this.terraces = new Flatbush(placed.length);
    for (const { position, isProp } of placed) {
      this.terraces.add(position.x, position.y);
      this.heights.push(position.z - (isProp ? 0 : PED_HEIGHT));
    }
    this.terraces.finish();
  }

  groundZ(x: number, y: number): number {
    return this.isWater(x, y) ? GROUND_Z - WATER_DEPTH : this.landZ(x, y);
  }

  waterZ(x: number, y: number): number | undefined {
    return this.isWater(x, y) ? GROUND_Z : undefined;
  }

  /** The height at which a ped stands or swims. */
  surfaceZ(x: number, y: number): number {
    return this.waterZ(x, y) ?? this.landZ(x, y);
  }

  isWater(x: number, y: number): boolean {
    return this.atlas.biomesAt(x, y, this.atlas.zonesAt(x, y)).some((biome) => this.waterBiomes.has(biome));
  }

  private landZ(x: number, y: number): number {
    const nearest = this.terraces?.neighbors(x, y, 1, TERRACE_RADIUS)[0];
    return nearest === undefined ? GROUND_Z : this.heights[nearest];
  }
}
