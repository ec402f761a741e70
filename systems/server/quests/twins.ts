import { Player } from '../../../components/player.ts';
import type { Entity, World } from '../../../ecs/index.ts';
import { Keeper } from '../storage/keeper.ts';

// Two connections with one licence share their records, so they are one participant.

/** The first connection of each person. */
export function distinctPeople(world: World, players: readonly Entity[]): Entity[] {
  const keeper = world.service(Keeper);
  const owners = players.map((player) => keeper.ownerOf(player));
  return players.filter((_, index) => owners.indexOf(owners[index]) === index);
}

/** The player, and any other connection of theirs. */
export function connectionsOf(world: World, player: Entity): Entity[] {
  const keeper = world.service(Keeper);
  const owner = keeper.ownerOf(player);
  return world
    .query([Player])
    .entities()
    .filter((other) => keeper.ownerOf(other) === owner);
}
