// The same rules at the same rates as a good FiveM script would have them: plain objects, linear scans with squared
// distances, work staggered over ticks, and one event of objects per player. It reads no level maps, knows no weather,
// groups or fair share, saves nothing and checks no client, all of which only flatters it.
import type { Zone } from '../../loader/definitions.ts';
import { hasBit, pixelAt } from '../../loader/maps/raster.ts';
import type { Point, Point3 } from '../../systems/shared/geometry.ts';
import type { Setup } from './setup.ts';

interface Spot extends Point {
  bucket: number;
}

interface Thing extends Spot, Point3 {
  id: number;
  /** A species, or an NPC's role. */
  kind: string;
  level: number;
  home: Point;
  bornAt: number;
  nextWalkAt: number;
}

interface Trainer extends Spot {
  id: number;
  chunk: string;
  place: string;
  nextCheckAt: number;
  seen: Set<Thing>;
  moves: object[];
}

const RANGE = 165;
const WAKING_RANGE = 200;
const players: Trainer[] = [];
const [wild, npcs]: Thing[][] = [[], []];
const watchers = new Map<Thing, Set<Trainer>>();
const blockedUntil = new Map<string, number>();
const probes = new Map<number, { points: Spot[]; most: number }>();
let setup: Setup;
let zones: (Zone & { minX: number; maxX: number; minY: number; maxY: number })[] = [];
let biomes: { biome: string; size: number; painted: Uint8Array }[] = [];
let [tick, now, lastId] = [0, 0, 0];

const between = (min: number, max: number): number => min + Math.random() * (max - min);
const chunkOf = ({ x, y, bucket }: Spot): string =>
  `${Math.floor(x / setup.config.spawnChunkSize)},${Math.floor(y / setup.config.spawnChunkSize)},${bucket}`;

// Each scan is a small function with its sum written out. Otherwise its speed doubles or halves with what V8 inlines.
function hasAtLeast(count: number, among: Spot[], { x, y, bucket }: Spot, radius: number): boolean {
  let found = 0;
  for (let index = 0; index < among.length && found < count; index++) {
    const other = among[index];
    if ((other.x - x) ** 2 + (other.y - y) ** 2 <= radius * radius && other.bucket === bucket) found++;
  }
  return found >= count;
}

function addInRange(seen: Set<Thing>, things: Thing[], { x, y, bucket }: Trainer): void {
  for (let index = 0; index < things.length; index++) {
    const thing = things[index];
    if ((thing.x - x) ** 2 + (thing.y - y) ** 2 <= RANGE * RANGE && thing.bucket === bucket) seen.add(thing);
  }
}

function placeAt({ x, y }: Point): { zones: string[]; biomes: string[] } {
  const inside = zones.filter((zone) => {
    if (x < zone.minX || x > zone.maxX || y < zone.minY || y > zone.maxY) return false;
    const crossings = zone.points.filter((a, index, all) => {
      const b = all[(index + 1) % all.length];
      return a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y);
    });
    return crossings.length % 2 === 1;
  });
  const painted = biomes.filter(({ size, painted }) => hasBit(painted, pixelAt(setup.config.map, size, x, y)));
  return { zones: inside.map(({ name }) => name), biomes: painted.map(({ biome }) => biome) };
}

function add(list: Thing[], { x, y, z }: Point3, kind: string, level: number, bornAt: number): void {
  const thing = {
    x,
    y,
    z,
    bucket: 0,
    id: ++lastId,
    kind,
    level,
    home: { x, y },
    bornAt,
    nextWalkAt: now + between(0, 12_000),
  };
  list.push(thing);
  watchers.set(thing, new Set());
}

function trySpawn(point: Spot, z: number): boolean {
  const {
    spawnWildGlobalMaxCount,
    spawnCloseDistanceBlock: gap,
    spawnWildAreaMaxCount,
    spawnWildAreaRadius,
    spawnChanceByTier,
  } = setup.config;
  if (wild.length >= spawnWildGlobalMaxCount || now < (blockedUntil.get(chunkOf(point)) ?? 0)) return false;
  if (
    hasAtLeast(spawnWildAreaMaxCount, wild, point, spawnWildAreaRadius) ||
    hasAtLeast(1, wild, point, gap) ||
    hasAtLeast(1, players, point, gap)
  )
    return false;
  const here = placeAt(point).biomes;
  const eligible = setup.spawns.filter((entry) => entry.biomes.some((biome) => biome === 'X' || here.includes(biome)));
  let roll = between(
    0,
    eligible.reduce((sum, { tier }) => sum + spawnChanceByTier[tier], 0),
  );
  for (const { name, tier, minLevel, maxLevel } of eligible) {
    roll -= spawnChanceByTier[tier];
    if (roll > 0) continue;
    add(wild, { ...point, z }, name, Math.round(between(minLevel, maxLevel)), now);
    return true;
  }
  return false;
}

function probe(player: Trainer, most: number, count: number, pick: () => Point): void {
  const points = Array.from({ length: count }, () => ({ ...pick(), bucket: player.bucket }));
  probes.set(++lastId, { points, most });
  emitNet(
    'baseline:probe',
    player.id,
    lastId,
    points.map(({ x, y }) => ({ x, y })),
  );
}

function considerSpawns(player: Trainer): void {
  const { spawnChunkSize: size, spawnChunkMinPokemon: fill, ...config } = setup.config;
  const chunk = chunkOf(player);
  const hasRoom = wild.length < config.spawnWildGlobalMaxCount;
  if (chunk !== player.chunk && hasRoom && now >= (blockedUntil.get(chunk) ?? 0)) {
    const [left, bottom] = [Math.floor(player.x / size) * size, Math.floor(player.y / size) * size];
    const isEmpty = !wild.some(({ x, y }) => x >= left && x < left + size && y >= bottom && y < bottom + size);
    if (isEmpty)
      probe(player, fill, 2 * fill, () => ({ x: between(left, left + size), y: between(bottom, bottom + size) }));
  }
  player.chunk = chunk;
  if (now < player.nextCheckAt) return;
  player.nextCheckAt = now + config.spawnRandomPeriod * between(30_000, 90_000);
  if (!hasRoom || hasAtLeast(config.spawnWildAreaMaxCount, wild, player, config.spawnWildAreaRadius)) return;
  probe(player, 1, 4, () => {
    const [angle, distance] = [
      between(0, 2 * Math.PI),
      between(config.spawnWildMinDistance, config.spawnWildMaxDistance),
    ];
    return { x: player.x + Math.cos(angle) * distance, y: player.y + Math.sin(angle) * distance };
  });
}

function updatePlayer(player: Trainer): void {
  [player.x, player.y] = GetEntityCoords(GetPlayerPed(String(player.id)));
  player.bucket = GetPlayerRoutingBucket(String(player.id));
  considerSpawns(player);
  const seen = new Set<Thing>();
  addInRange(seen, wild, player);
  addInRange(seen, npcs, player);
  const [added, removed] = [
    [...seen].filter((thing) => !player.seen.has(thing)),
    [...player.seen].filter((thing) => !seen.has(thing)),
  ];
  for (const thing of added) watchers.get(thing)?.add(player);
  for (const thing of removed) watchers.get(thing)?.delete(player);
  const place = placeAt(player);
  const placeKey = `${place.zones} ${place.biomes}`;
  if (added.length + removed.length + player.moves.length > 0 || placeKey !== player.place) {
    emitNet('baseline:sync', player.id, {
      added: added.map(({ id, kind, level, x, y, z }) => ({ id, kind, level, x, y, z })),
      removed: removed.map(({ id }) => id),
      moves: player.moves,
      ...(placeKey !== player.place && { place }),
    });
  }
  Object.assign(player, { seen, place: placeKey, moves: [] });
}

function walk(thing: Thing, radius: number, restMs: number): void {
  if (now < thing.nextWalkAt) return;
  Object.assign(thing, {
    x: thing.home.x + between(-radius, radius),
    y: thing.home.y + between(-radius, radius),
    nextWalkAt: now + restMs,
  });
  for (const player of watchers.get(thing) ?? []) player.moves.push({ id: thing.id, x: thing.x, y: thing.y });
}

function considerDespawn(thing: Thing): boolean {
  const { spawnMinTime, despawnCloseDistanceBlock, despawnFarDistance, despawnRandomProb, despawnFarRandomProb } =
    setup.config;
  if (now - thing.bornAt < spawnMinTime * 60_000 || hasAtLeast(1, players, thing, despawnCloseDistanceBlock))
    return false;
  return Math.random() < (hasAtLeast(1, players, thing, despawnFarDistance) ? despawnRandomProb : despawnFarRandomProb);
}

function runTick(): void {
  now = GetGameTimer();
  tick++;
  for (let index = tick % 10; index < players.length; index += 10) updatePlayer(players[index]);
  for (let index = tick % 20; index < wild.length; index += 20) walk(wild[index], 3, 14_000);
  for (let index = tick % 20; index < npcs.length; index += 20) {
    const npc = npcs[index];
    if (!hasAtLeast(1, players, npc, WAKING_RANGE)) continue;
    if (npc.kind !== 'watch') walk(npc, 12, 14_000);
    else if (hasAtLeast(1, players, npc, 20)) walk(npc, 0, 3000);
  }
  for (let index = tick % 1200; index < wild.length; index += 1200) {
    if (considerDespawn(wild[index])) watchers.delete(wild.splice(index, 1)[0]);
  }
}

onNet('baseline:ground', (id: number, heights: number[]) => {
  const { points = [], most = 0 } = probes.get(id) ?? {};
  probes.delete(id);
  let spawned = 0;
  for (const [index, point] of points.entries()) if (spawned < most && trySpawn(point, heights[index])) spawned++;
  if (most > 1 && spawned > 0) blockedUntil.set(chunkOf(points[0]), now + setup.config.spawnSaturedChunkTime * 60_000);
});

(globalThis as unknown as { exports: CitizenExports }).exports('load', (given: Setup) => {
  setup = given;
  now = GetGameTimer();
  biomes = given.biomes.map((map) => ({ ...map, painted: new Uint8Array(map.painted) }));
  zones = given.zones.map((zone) => {
    const [xs, ys] = [zone.points.map(({ x }) => x), zone.points.map(({ y }) => y)];
    return {
      name: zone.name,
      points: zone.points,
      options: zone.options,
      utilities: zone.utilities,
      minX: Math.min(...xs),
      maxX: Math.max(...xs),
      minY: Math.min(...ys),
      maxY: Math.max(...ys),
    };
  });
  for (const at of given.wild) add(wild, at, given.spawns[0].name, 5, now - between(0, 360_000));
  for (const npc of given.npcs) add(npcs, npc, npc.role, 0, now);
  for (const id of getPlayers()) {
    players.push({
      x: 0.5,
      y: 0.5,
      bucket: 0,
      id: Number(id),
      chunk: '',
      place: '',
      nextCheckAt: now + between(0, 30_000),
      seen: new Set(),
      moves: [],
    });
  }
  setTick(runTick);
});
