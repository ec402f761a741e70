import { THROW_EVERY_MS, THROW_RANGE, ThrowBall, type ThrowOutcome } from '../../../components/catching.ts';
import type { Goods } from '../../../components/items.ts';
import { Talking } from '../../../components/npc.ts';
import { defineModule, type Entity, handleRequest, Position, type World } from '../../../ecs/index.ts';
import { distanceBetween } from '../../shared/geometry.ts';
import { WorldContent } from '../content/content.ts';
import { type Claim, Encounters } from '../encounters/claims.ts';
import { type Item, listItems } from '../items/catalogue.ts';
import { Inventory } from '../items/inventory.ts';
import { whereIs } from '../npcs/senses.ts';
import { Party } from '../party/teams.ts';
import { GamePlayers } from '../players/port.ts';
import { Players } from '../players/roster.ts';

/** The client aims at where the ped is, which lags a little. */
const RANGE_SLACK = 3;

/** For a tier that `catchChanceByTier` lacks. */
const OTHER_TIERS = 0.3;

/** Heights are not compared, since the server may only have guessed the Pokémon's. */
function isInReach(world: World, player: Entity, id: Entity): boolean {
  const players = world.service(Players);
  if (!players.refresh(player)) return false;
  const [from, at] = [world.get(player, Position), whereIs(world, id)];
  if (!from || at?.bucket !== from.bucket || distanceBetween(from, at) > THROW_RANGE + RANGE_SLACK) return false;
  return !world.service(GamePlayers).isDead(players.serverIdOf(player) as number);
}

/** The tier's chance, falling to half of it at the highest level, times the ball's rate. */
function chanceOf(world: World, { tier, level }: Claim, ball: Item): number {
  const { catchChanceByTier, maxGlobalLevel } = world.service(WorldContent).serverConfig;
  const byTier = Object.entries(catchChanceByTier).find(([name]) => name.toUpperCase() === tier)?.[1] ?? OTHER_TIERS;
  return byTier * (1 - Math.min(1, level / maxGlobalLevel) / 2) * ball.catchRate;
}

function roll(world: World, claim: Claim, ball: Item): ThrowOutcome {
  const { player, species, level } = claim;
  const inventory = world.service(Inventory);
  const spent: Goods[] = [{ type: 'item', name: ball.name, quantity: 1 }];
  if (inventory.transfer({ player, take: spent }) !== 'done') return 'noBall';
  if (!world.random.chance(chanceOf(world, claim, ball))) {
    return world.random.chance(world.service(WorldContent).serverConfig.catchFleeProb) ? 'fled' : 'escaped';
  }
  const place = world.service(Party).add(player, { species, level });
  if (place) return place === 'members' ? 'caught' : 'stored';
  inventory.transfer({ player, give: spent });
  return 'noRoom';
}

/** All in one step, so that no disconnect, stop or rival throw can fall between the ball and the Pokémon. */
function throwBall(world: World, player: Entity, id: Entity): ThrowOutcome {
  if (!isInReach(world, player, id)) return 'unavailable';
  const balls = listItems(world)
    .filter(({ catchRate }) => catchRate > 0)
    .sort((a, b) => a.catchRate - b.catchRate);
  const ball = balls.find(({ name }) => world.service(Inventory).count(player, name) > 0);
  if (!ball) return 'noBall';
  if (!world.service(Party).hasRoom(player)) return 'noRoom';
  const claim = world.service(Encounters).claim(id, player, world);
  if (!claim) return 'unavailable';
  try {
    const outcome = roll(world, claim, ball);
    if (outcome === 'fled') claim.release('fled');
    if (outcome !== 'caught' && outcome !== 'stored') return outcome;
    claim.release('caught');
    return outcome;
  } finally {
    claim.release();
  }
}

export const catchingModule = defineModule({
  name: 'catching',
  requests: [
    handleRequest(ThrowBall, {
      allow: 'everyone',
      // A little under the client's own pace, so that uneven delivery refuses no honest throw.
      throttle: { limit: 1, windowMs: THROW_EVERY_MS - 500 },
      requires: { missing: [Talking] },
      run: throwBall,
    }),
  ],
});
