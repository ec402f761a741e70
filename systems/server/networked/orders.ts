import { Downed, Order } from '../../../components/networked.ts';
import { type Entity, Position, type ValuesOf, type World } from '../../../ecs/index.ts';
import { distanceBetween } from '../../shared/geometry.ts';
import { stopAll, Yielded } from '../motion/tasks.ts';
import { GamePlayers } from '../players/port.ts';
import { Players } from '../players/roster.ts';
import { NetworkedBodies } from './bodies.ts';
import { OneSync } from './port.ts';
import { Vehicles } from './vehicles.ts';

type OrderValues = ValuesOf<typeof Order>;

/** Replaces whatever the NPC is doing. */
export function giveOrder(world: World, npc: Entity, order: Partial<OrderValues>): void {
  stopAll(world, npc);
  world.set(npc, Order, order);
}

/** After a fight the NPC is free to turn to whoever talks to it. After a drive it stays in its seat. */
export function endOrder(world: World, npc: Entity): void {
  if (world.get(npc, Order)?.kind === 'combat') world.remove(npc, Yielded);
  world.remove(npc, Order);
}

/** The NPC's order, if it is of this kind and about this subject. */
export function orderOf(
  world: World,
  npc: Entity,
  kind: OrderValues['kind'],
  subject: Entity,
): OrderValues | undefined {
  const order = world.get(npc, Order);
  return order?.kind === kind && order.subject === subject ? order : undefined;
}

/** Whether an opponent is alive and in the NPC's bucket. */
export function canBeFought(world: World, npc: Entity, target: Entity): boolean {
  const bucket = world.get(target, Position)?.bucket;
  if (bucket === undefined || bucket !== world.get(npc, Position)?.bucket) return false;
  const serverId = world.service(Players).serverIdOf(target);
  return !(serverId === undefined ? world.has(target, Downed) : world.service(GamePlayers).isDead(serverId));
}

/** The net id of a player's or an NPC's ped, if there is one now. */
export function netIdOfPed(world: World, entity: Entity): number | undefined {
  const port = world.service(OneSync);
  const serverId = world.service(Players).serverIdOf(entity);
  const handle = serverId === undefined ? world.service(NetworkedBodies).handleOf(entity) : port.pedOf(serverId);
  return handle ? port.netIdOf(handle) : undefined;
}

export function isSeated(world: World, npc: Entity, vehicleHandle: number, seat: number): boolean {
  return world.service(OneSync).occupantOf(vehicleHandle, seat) === world.service(NetworkedBodies).handleOf(npc);
}

function isOutstanding(world: World, npc: Entity, order: OrderValues): boolean {
  const { kind, subject, netId, seat, stopRange } = order;
  if (kind === 'combat') return canBeFought(world, npc, subject) && netIdOfPed(world, subject) === netId;
  const vehicle = world.service(Vehicles).use(subject);
  if (vehicle === undefined) return false;
  if (kind === 'enter') return !isSeated(world, npc, vehicle, seat);
  return isSeated(world, npc, vehicle, seat) && distanceBetween(world.get(npc, Position) ?? order, order) > stopRange;
}

/** Ends an order that is done or has lost its subject, whose net id may soon be another's. */
export function reviewOrder(world: World, npc: Entity): void {
  const order = world.get(npc, Order);
  if (order && !isOutstanding(world, npc, order)) endOrder(world, npc);
}
