import { BODY_HYSTERESIS } from '../../../components/body.ts';
import { TakeControl } from '../../../components/networked.ts';
import { type Entity, Position, type World } from '../../../ecs/index.ts';
import { WorldContent } from '../content/content.ts';
import { Clients } from '../network/clients.ts';
import { WAKING_RANGE } from '../npcs/run-behaviours.ts';
import { closestPlayer, isWithin } from '../npcs/senses.ts';
import { Players } from '../players/roster.ts';
import { OneSync } from './port.ts';

/** A player this near brings a networked ped about. */
export function bodyRange(world: World): number {
  return Math.min(world.service(WorldContent).config.bodies.range, WAKING_RANGE);
}

/** A client this near is sure to be sent the entity's tasks, and so can run them. */
export const taskRange = (world: World): number => bodyRange(world) + BODY_HYSTERESIS;

/** OneSync leaves a ped with its owner far beyond `taskRange`, so the nearest player is asked to take it over. */
export function keepOwnerNear(world: World, entity: Entity, handle: number): void {
  const serverId = world.service(OneSync).ownerOf(handle);
  if (serverId === undefined) return;
  const owner = world.service(Players).entityOf(serverId);
  const range = taskRange(world);
  if (owner && isWithin(world.get(owner, Position), world.get(entity, Position), range)) return;
  const clients = world.service(Clients);
  const heir = closestPlayer(world, entity, range, (player) => clients.isReady(player));
  if (heir && heir !== owner) clients.send(heir, TakeControl, { entity });
}
