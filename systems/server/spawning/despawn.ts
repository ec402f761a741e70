import { Claimed, Pokemon, Wild } from '../../../components/pokemon.ts';
import { defineSystem, Position } from '../../../ecs/index.ts';
import { locate } from '../../shared/movement.ts';
import { WorldContent } from '../content/content.ts';
import { Players } from '../players/roster.ts';
import { Sky } from '../sky/sky.ts';
import { Wildlife } from '../wildlife/population.ts';
import { suitsSky } from './spawn-table.ts';

export const despawn = defineSystem({
  name: 'despawn',
  query: [Wild, Pokemon, Position],
  without: [Claimed],
  period: 60_000,
  spread: true,
  each(world, id) {
    const config = world.service(WorldContent).serverConfig;
    const slot = world.slotOf(id);
    const at = locate(world, id);
    if (!at || world.time - world.store(Wild).fields.spawnedAt[slot] < config.spawnMinTime * 60_000) return;
    const bucket = world.store(Position).fields.bucket[slot];
    const hasPlayerWithin = (distance: number): boolean =>
      world.service(Players).grid.search(at.x, at.y, bucket, distance, 1) > 0;
    if (hasPlayerWithin(config.despawnCloseDistanceBlock)) return;

    const wildlife = world.service(Wildlife);
    const entry = wildlife.entryFor(world.store(Pokemon).fields.species[slot]);
    const isOutOfSeason = entry !== undefined && !suitsSky(entry, world.service(Sky));
    const unlessFar = isOutOfSeason ? 'conditions' : 'random';
    const reason = hasPlayerWithin(config.despawnFarDistance) ? unlessFar : 'far';
    const probability = reason === 'random' ? config.despawnRandomProb : config.despawnFarRandomProb;
    if (world.random.chance(probability)) wildlife.despawn(id, reason);
  },
});
