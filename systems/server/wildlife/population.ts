import { Body, MAX_WANDER_RADIUS, Wander } from '../../../components/body.ts';
import { Pokemon, PokemonDespawned, PokemonSpawned, type SpawnCause, Wild } from '../../../components/pokemon.ts';
import {
  createSpatialIndex,
  defineService,
  type Entity,
  type Grid,
  Position,
  type ValuesOf,
  type World,
} from '../../../ecs/index.ts';
import type { SpawnEntry, Species } from '../../../loader/definitions.ts';
import { distanceBetween, type Point, type Point3 } from '../../shared/geometry.ts';
import { locate } from '../../shared/movement.ts';
import {
  applyComponents,
  type ContentChange,
  ContentChanged,
  catchUpComponents,
  WorldContent,
} from '../content/content.ts';
import { standInFor } from './stand-ins.ts';

export interface SpawnOrder extends Point3 {
  species: string;
  level: number;
  bucket?: number;
  /** Default `'unknown'`: each client looks for the surface. */
  footing?: ValuesOf<typeof Body>['footing'];
  /** Default `'manual'`. */
  cause?: SpawnCause;
  spawnedFor?: Entity;
}

/** The wild Pokémon that are alive. It makes and removes them; the rules of when to do so are elsewhere. */
export class Population {
  /** By the spot that each wanders around. */
  readonly grid: Grid;
  private species = new Map<string, Species>();
  private entries = new Map<string, SpawnEntry>();
  private readonly countsByPlayer = new Map<Entity, number>();
  private readonly reasons = new Map<Entity, string>();

  constructor(private readonly world: World) {
    this.index();
    world.on(ContentChanged, (change) => this.follow(change));
    this.grid = createSpatialIndex(world, Wild);
    // Watched, so that the books stay right when a module destroys a Pokémon directly.
    world.watch(Wild, (id, change, slot) => {
      if (change === 'changed') return;
      this.tally(world.store(Wild).fields.spawnedFor[slot] as Entity, change === 'added' ? 1 : -1);
      if (change === 'added') return;
      const reason = this.reasons.get(id) ?? 'removed';
      world.emit(PokemonDespawned, { id, species: world.get(id, Pokemon)?.species ?? '', reason });
    });
  }

  get count(): number {
    return this.world.store(Wild).count;
  }

  countSpawnedFor(player: Entity): number {
    return this.countsByPlayer.get(player) ?? 0;
  }

  findSpecies(name: string): Species | undefined {
    return this.species.get(name);
  }

  /** The species' row in `pokemon-spawn.json`, if it has one. */
  entryFor(species: string): SpawnEntry | undefined {
    return this.entries.get(species);
  }

  /** A level from the species' spawn entry, or 1 without one. */
  rollLevel(species: string): number {
    const entry = this.entryFor(species);
    return entry ? this.world.random.integer(entry.minLevel, entry.maxLevel) : 1;
  }

  /** Whether `count` or more are within `radius`. One counts if it is there now or wanders around a spot that is. */
  hasAtLeast(count: number, point: Point, bucket: number, radius: number): boolean {
    const { grid, world } = this;
    const candidates = grid.search(point.x, point.y, bucket, radius + MAX_WANDER_RADIUS);
    if (candidates < count) return false;
    let missing = count;
    for (let index = 0; index < candidates && missing > 0; index++) {
      const slot = grid.found[index];
      const isNear =
        grid.isWithin(slot, point.x, point.y, bucket, radius) ||
        distanceBetween(point, locate(world, world.entityAt(slot)) as Point) <= radius;
      if (isNear) missing--;
    }
    return missing <= 0;
  }

  /** Spawns one, whatever the limits. */
  spawn(order: SpawnOrder): Entity {
    const { world } = this;
    const { x, y, z, level, bucket = 0, footing = 'unknown', cause = 'manual', spawnedFor } = order;
    const species = this.findSpecies(order.species);
    if (!species) throw new Error(`There is no species "${order.species}". Add it to pokemon.json.`);
    const entry = this.entryFor(species.name);
    const [type = 'normal'] = species.types;
    const id = world.spawn(
      Position.with({ x, y, z, bucket, heading: world.random.between(0, 360) }),
      Pokemon.with({ species: species.name, label: species.label, type, level, tier: entry?.tier }),
      Body.with({ model: entry?.model ?? species.model, standIn: standInFor(type, footing === 'water'), footing }),
      Wander.with({ since: world.time }),
      Wild.with({ spawnedAt: world.time, spawnedFor }),
    );
    applyComponents(world, id, entry?.components ?? {});
    world.emit(PokemonSpawned, { id, species: species.name, tier: entry?.tier ?? '', level, x, y, z, bucket, cause });
    return id;
  }

  /** Says whether it was a living wild Pokémon. */
  despawn(id: Entity, reason: string): boolean {
    if (!this.world.has(id, Wild)) return false;
    this.reasons.set(id, reason);
    this.world.destroy(id);
    this.reasons.delete(id);
    return true;
  }

  private index(): void {
    const { species, spawns } = this.world.service(WorldContent);
    this.species = new Map(species.map((one) => [one.name, one]));
    this.entries = new Map(spawns.map((entry) => [entry.name, entry]));
  }

  private follow(change: ContentChange): void {
    const { world, entries: before } = this;
    this.index();
    const { species } = world.store(Pokemon).fields;
    for (const id of world.query([Wild, Pokemon]).entities()) {
      const name = species[world.slotOf(id)];
      catchUpComponents(
        world,
        id,
        this.entries.get(name)?.components ?? {},
        before.get(name)?.components ?? {},
        change,
      );
    }
  }

  private tally(player: Entity, change: number): void {
    const count = this.countSpawnedFor(player) + change;
    if (count > 0) this.countsByPlayer.set(player, count);
    else this.countsByPlayer.delete(player);
  }
}

export const Wildlife = defineService<Population>('Wildlife');
