import { Body } from '../../../components/body.ts';
import { Order } from '../../../components/networked.ts';
import { Player } from '../../../components/player.ts';
import type { Entity, World } from '../../../ecs/index.ts';
import { param } from '../../../loader/uri/vocabulary.ts';
import { asValue, closestPlayer, isWithin, whereIs } from '../npcs/senses.ts';
import { Players } from '../players/roster.ts';
import { type Action, defineAction } from '../trees/action.ts';
import { NetworkedBodies } from './bodies.ts';
import { canBeFought, endOrder, giveOrder, netIdOfPed, orderOf } from './orders.ts';
import { OneSync } from './port.ts';

/** An attacker who has got this far away is let go. */
const GRUDGE_RANGE = 100;

function fight(world: World, npc: Entity, target: Entity): void {
  const bodies = world.service(NetworkedBodies);
  if (!bodies.keep(npc) || orderOf(world, npc, 'combat', target)) return;
  if (!world.has(target, Player)) bodies.keep(target);
  const netId = netIdOfPed(world, target);
  if (netId !== undefined) giveOrder(world, npc, { kind: 'combat', subject: target, netId });
}

function opponentOf(world: World, npc: Entity): Entity | undefined {
  const order = world.get(npc, Order);
  if (order?.kind === 'combat') return order.subject;
  const bodies = world.service(NetworkedBodies);
  const ped = bodies.keep(npc) ? bodies.handleOf(npc) : undefined;
  const attacker = ped && world.service(OneSync).attackerOf(ped);
  if (!attacker) return undefined;
  const { handle, serverId } = attacker;
  const entity = serverId === undefined ? bodies.entityOf(handle) : world.service(Players).entityOf(serverId);
  return entity && entity !== npc && isWithin(whereIs(world, npc), whereIs(world, entity), GRUDGE_RANGE)
    ? entity
    : undefined;
}

export const combatActions: Action[] = [
  defineAction({
    name: 'combat',
    help: 'Fights a player or another NPC. One that has left counts as dead.',
    only: 'behaviour',
    parameters: { entity: param.entity() },
    results: ['the target is dead', 'fighting'],
    unfinished: [2],
    run(world, { entity }, { npc }) {
      if (!canBeFought(world, npc, entity)) return 1;
      if (entity === npc || !(world.has(entity, Player) || world.has(entity, Body)))
        throw new Error('"entity" must be a player or another NPC. Set it with getClosestPlayer or getNPC.');
      fight(world, npc, entity);
      return 2;
    },
  }),
  defineAction({
    name: 'combatClosestPlayer',
    help: 'Fights the nearest living player, and stops when there is none within the distance.',
    only: 'behaviour',
    parameters: { distance: param.number({ default: 15, min: 0 }) },
    results: ['fighting', 'nobody is near'],
    unfinished: [1],
    run(world, { distance }, context) {
      const { npc } = context;
      const memory = context.memory<{ target: Entity }>();
      const target = closestPlayer(world, npc, distance, (player) => canBeFought(world, npc, player));
      if (target) fight(world, npc, target);
      else if (memory.target && orderOf(world, npc, 'combat', memory.target)) endOrder(world, npc);
      memory.target = target;
      return target ? 1 : 2;
    },
  }),
  defineAction({
    name: 'getCombatTarget',
    help: 'Puts in a variable whoever the NPC is fighting, or else whoever last hurt it, if they are alive and near.',
    only: 'behaviour',
    parameters: { variable: param.variable() },
    results: ['found', 'not found'],
    run(world, { variable }, context) {
      const target = opponentOf(world, context.npc);
      const isFound = target !== undefined && canBeFought(world, context.npc, target);
      context.set(variable, isFound ? asValue(world, target) : undefined);
      return isFound ? 1 : 2;
    },
  }),
];
