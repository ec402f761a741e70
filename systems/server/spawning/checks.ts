import { type Dispose, type Entity, Position, type World } from '../../../ecs/index.ts';
import { type Point, pointAhead } from '../../shared/geometry.ts';
import { WorldContent } from '../content/content.ts';
import { Players } from '../players/roster.ts';
import { Spawning } from './spawner.ts';

const POINTS_PER_CHECK = 4;
const FRONT_ANGLE = 45;

function runCheck(world: World, player: Entity): void {
  const spawner = world.service(Spawning);
  const { limits, survey } = spawner;
  if (!limits.hasRoomFor(player)) return;
  world.service(Players).refresh(player);
  const from = world.get(player, Position);
  if (!from || !limits.hasRoomAround(from, from.bucket)) return;

  const { random } = world;
  const { spawnWildMinDistance, spawnWildMaxDistance, spawnWildInFrontProb } = world.service(WorldContent).config;
  const points: Point[] = [];
  for (let tried = 0; tried < POINTS_PER_CHECK; tried++) {
    const spread = random.chance(spawnWildInFrontProb) ? FRONT_ANGLE : 180;
    const distance = random.between(spawnWildMinDistance, spawnWildMaxDistance);
    const point = pointAhead(from, from.heading + random.between(-spread, spread), distance);
    // Tested again on the answer; testing now spares the client a pointless question.
    if (limits.isClear(point, from.bucket)) points.push(point);
  }
  survey.ask(player, from.bucket, points, (spots) =>
    spots.some((spot) => spawner.spawnAt(spot, { player, cause: 'check' }) > 0),
  );
}

/** Gives a player a spawn check at random intervals, until the result is called. */
export function scheduleChecks(world: World, player: Entity): Dispose {
  let cancel: Dispose;
  function wait(): void {
    const periodMs = world.service(WorldContent).serverConfig.spawnRandomPeriod * 60_000;
    cancel = world.after(periodMs * world.random.between(0.5, 1.5), () => {
      wait();
      runCheck(world, player);
    });
  }
  wait();
  return () => cancel();
}
