import type { SpawnCause } from '../../../components/pokemon.ts';
import { defineService, type Entity, type World } from '../../../ecs/index.ts';
import { distanceBetween, type Point, pointAhead } from '../../shared/geometry.ts';
import { ContentChanged, WorldContent } from '../content/content.ts';
import { Places } from '../places/atlas.ts';
import { Players } from '../players/roster.ts';
import { Sky } from '../sky/sky.ts';
import { Wildlife } from '../wildlife/population.ts';
import { Chunks } from './chunks.ts';
import { GroundSurvey, type Spot } from './ground-survey.ts';
import { Limits } from './limits.ts';
import { RefusalCounts } from './refusals.ts';
import { consult, type SpawnContext, type SpawnRule } from './rules.ts';
import { levelsOf, type Modifier, SpawnTable } from './spawn-table.ts';

const GROUP_SPREAD = { min: 2, max: 5 };
const TRIES_PER_MEMBER = 3;

/** How far a fast car gets between two polls of its position. */
const POLL_DRIFT = 30;

export interface Attempt {
  player: Entity;
  cause: SpawnCause;
  /** Caps the size of a group. */
  most?: number;
  /** Confines the members of a group. */
  isInBounds?(point: Point): boolean;
}

/** Turns a surveyed spot into a Pokémon or a group, if every rule still holds. */
export class Spawner {
  readonly refusals = new RefusalCounts();
  readonly chunks: Chunks;
  readonly limits: Limits;
  readonly survey: GroundSurvey;
  table: SpawnTable;
  private readonly rules = new Map<SpawnRule, World>();

  constructor(private readonly world: World) {
    this.chunks = new Chunks(world);
    this.limits = new Limits(world, this.chunks, this.refusals);
    this.survey = new GroundSurvey(world, this.refusals);
    this.table = new SpawnTable(world.service(WorldContent));
    world.eachModule(({ spawnRules = [] }, owner) => {
      for (const rule of spawnRules) {
        this.rules.set(rule, owner);
        owner.onStop(() => this.rules.delete(rule));
      }
    });
    world.on(ContentChanged, () => {
      this.table = new SpawnTable(world.service(WorldContent));
    });
  }

  /** Gives the number spawned. */
  spawnAt(spot: Spot, attempt: Attempt): number {
    const { world } = this;
    const { random } = world;
    const { player, cause, most = Number.POSITIVE_INFINITY } = attempt;
    if (!this.limits.hasRoomFor(player)) return 0;
    this.pollPlayersNear(spot);
    if (!this.admits(spot, [])) return 0;
    const context = this.contextAt(spot, player);
    const entry = this.table.draw(context, this.modifiersFor(context), random);
    if (!this.refusals.passes(entry ? undefined : 'noSpecies') || !entry) return 0;

    const group: Spot[] = [];
    const { min, max } = levelsOf(entry, context.level);
    const add = (at: Spot): void => {
      const { x, y, z, bucket, surface: footing } = at;
      const order = { species: entry.name, level: random.integer(min, max), x, y, z, bucket, footing };
      world.service(Wildlife).spawn({ ...order, cause, spawnedFor: player });
      group.push(at);
      this.blockIfSaturated(at);
    };
    add(spot);
    const size = Math.min(most, random.integer(entry.group.min, entry.group.max));
    for (let tries = (size - 1) * TRIES_PER_MEMBER; tries > 0 && group.length < size; tries--) {
      if (!this.limits.hasRoomFor(player)) break;
      const beside = {
        ...spot,
        ...pointAhead(spot, random.between(0, 360), random.between(GROUP_SPREAD.min, GROUP_SPREAD.max)),
      };
      if (attempt.isInBounds?.(beside) !== false && this.admits(beside, group)) add(beside);
    }
    return group.length;
  }

  private contextAt({ x, y, z, bucket, surface }: Spot, player?: Entity): SpawnContext {
    const { biomes, level, zones } = this.world.service(Places).siteAt(x, y, z);
    const { weather, isDay } = this.world.service(Sky);
    return { x, y, bucket, surface, biomes, level, zones, weather, isDay, player };
  }

  modifiersFor(context: SpawnContext): Modifier[] {
    return [...this.rules].map(([rule, owner]) => ({
      name: rule.name,
      factorFor: (entry) => consult(owner, rule, entry, context),
    }));
  }

  private admits(spot: Spot, group: readonly Spot[]): boolean {
    const distance = this.world.service(WorldContent).serverConfig.spawnCloseDistanceBlock;
    const mates = group.filter((mate) => distanceBetween(mate, spot) <= distance).length;
    if (!this.limits.isClear(spot, spot.bucket, mates)) return false;
    const zones = this.world.service(Places).zonesAt(spot.x, spot.y, spot.z);
    return this.refusals.passes(zones.some(({ utilities }) => utilities.noSpawn) ? 'noSpawnZone' : undefined);
  }

  private blockIfSaturated(spot: Spot): void {
    const chunk = this.chunks.at(spot, spot.bucket);
    const max = this.world.service(WorldContent).serverConfig.spawnWildAreaMaxCount;
    if (this.chunks.countWildIn(chunk) >= max) this.chunks.block(chunk);
  }

  private pollPlayersNear({ x, y, bucket }: Spot): void {
    const players = this.world.service(Players);
    const distance = this.world.service(WorldContent).serverConfig.spawnCloseDistanceBlock;
    const count = players.grid.search(x, y, bucket, distance + POLL_DRIFT);
    for (const slot of players.grid.found.slice(0, count)) players.poll(slot);
  }
}

export const Spawning = defineService<Spawner>('Spawning');
