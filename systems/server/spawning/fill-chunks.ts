import { MAX_GROUND_POINTS } from '../../../components/ground.ts';
import { Player } from '../../../components/player.ts';
import { defineComponent, defineSystem, type Entity, field, Position, type World } from '../../../ecs/index.ts';
import type { Point } from '../../shared/geometry.ts';
import { WorldContent } from '../content/content.ts';
import { Clients } from '../network/clients.ts';
import { Players } from '../players/roster.ts';
import type { Chunk } from './chunks.ts';
import { Spawning } from './spawner.ts';

/** Some points will be unusable or too near each other, so more are tried than are needed. */
const POINTS_PER_POKEMON = 2;

/** The chunk that a player was last seen in. */
export const InChunk = defineComponent('InChunk', {
  fields: { column: field.i32(), row: field.i32(), bucket: field.i32() },
});

function fill(world: World, player: Entity, chunk: Chunk): void {
  const spawner = world.service(Spawning);
  const { chunks, limits, survey } = spawner;
  const isOpen = (): boolean => limits.hasRoomFor(player) && limits.canFill(chunk);
  if (!isOpen()) return;
  const wanted = world.service(WorldContent).serverConfig.spawnChunkMinPokemon;
  const points = Array.from({ length: Math.min(MAX_GROUND_POINTS, wanted * POINTS_PER_POKEMON) }, () =>
    chunks.randomPointIn(chunk),
  );
  const clear = points.filter((point) => limits.isClear(point, chunk.bucket));
  survey.ask(player, chunk.bucket, clear, (spots) => {
    if (!isOpen()) return;
    const isInBounds = (point: Point): boolean => chunks.contains(chunk, point);
    let most = wanted;
    for (const spot of spots) if (most > 0) most -= spawner.spawnAt(spot, { player, cause: 'chunk', most, isInBounds });
    if (most < wanted) chunks.block(chunk);
  });
}

/** Notes the chunk that a player is in, and fills it if they have just come. */
export function enterChunk(world: World, player: Entity): void {
  const position = world.get(player, Position);
  // Until the client listens nobody can survey the chunk, so entering it must still count then.
  if (!position || !world.service(Clients).isReady(player)) return;
  const chunk = world.service(Spawning).chunks.at(position, position.bucket);
  world.set(player, InChunk, chunk);
  fill(world, player, chunk);
}

export const fillChunks = defineSystem({
  name: 'fill-chunks',
  query: [Player],
  run(world) {
    const { size } = world.service(Spawning).chunks;
    const { x, y, bucket } = world.store(Position).fields;
    const known = world.store(InChunk);
    const last = known.fields;
    for (const slot of world.service(Players).moved) {
      const isSame =
        known.has(slot) &&
        last.column[slot] === Math.floor(x[slot] / size) &&
        last.row[slot] === Math.floor(y[slot] / size) &&
        last.bucket[slot] === bucket[slot];
      if (!isSame) enterChunk(world, world.entityAt(slot));
    }
  },
});
