import { Body, Wander } from '../../../components/body.ts';
import { Facing, Motion, Warp } from '../../../components/motion.ts';
import { Networked } from '../../../components/networked.ts';
import { Engaged, InteractionStarted } from '../../../components/npc.ts';
import { type Entity, Position, type World } from '../../../ecs/index.ts';
import { headingTowards } from '../../shared/geometry.ts';
import { NpcRelocated } from '../npcs/commands.ts';
import { whereIs } from '../npcs/senses.ts';
import { moveBlip } from './advance.ts';
import { halt, Interrupted, place, Route, restartStroll, setOff, turn, Yielded } from './tasks.ts';

const TURN_MS = 1500;

/** A turn would pull a driver from its seat, or a fighter from its fight. */
const canAttend = (world: World, npc: Entity): boolean =>
  world.has(npc, Body) && !(world.has(npc, Networked) && world.has(npc, Yielded));

function interrupt(world: World, npc: Entity): void {
  const at = world.get(npc, Position);
  if (!at || world.has(npc, Interrupted) || !canAttend(world, npc)) return;
  world.set(npc, Interrupted, { x: at.x, y: at.y, heading: at.heading, wasFacing: world.has(npc, Facing) });
  halt(world, npc);
  turn(world, npc, at.heading);
}

function resume(world: World, npc: Entity): void {
  const before = world.get(npc, Interrupted);
  if (!before || world.has(npc, Engaged)) return;
  const { x, y, heading, wasFacing } = before;
  const walk = world.get(npc, Route)?.walk;
  if (walk || (world.has(npc, Wander) && !wasFacing)) {
    world.remove(npc, Interrupted);
    setOff(world, npc, walk || { to: { x, y } });
    return;
  }
  turn(world, npc, heading);
  // Once it has turned back, any pose of its own shows again.
  world.after(TURN_MS, () => {
    if (!world.has(npc, Interrupted) || world.has(npc, Engaged)) return;
    world.remove(npc, Interrupted);
    if (!wasFacing) world.remove(npc, Facing);
    restartStroll(world, npc);
  });
}

/** The game has stopped moving it, so what it had yet to do starts from where it was last seen. */
function takeBack(world: World, entity: Entity): void {
  const warp = world.get(entity, Warp);
  const at = world.get(entity, Position);
  if (!at) return;
  if (world.has(entity, Motion))
    world.set(entity, Motion, { fromX: at.x, fromY: at.y, fromZ: at.z, since: world.time });
  else if (warp) world.set(entity, Position, { x: warp.x, y: warp.y, z: warp.z });
  restartStroll(world, entity);
}

/** Makes tasks give way to talks, to commands and to a change of body. */
export function watchInterruptions(world: World): void {
  world.watch(Engaged, (npc, change) => {
    if (change !== 'removed') return interrupt(world, npc);
    // A tick later, since the NPC itself may be on its way out.
    world.after(0, () => resume(world, npc));
  });
  world.on(InteractionStarted, ({ npc, player }) => {
    if (!world.has(npc, Engaged)) return;
    interrupt(world, npc);
    const [from, to] = [whereIs(world, npc), whereIs(world, player)];
    if (from && to && world.has(npc, Interrupted)) turn(world, npc, headingTowards(from, to));
  });
  world.on(NpcRelocated, ({ npc }) => {
    const to = world.get(npc, Position);
    if (to) place(world, npc, to);
    moveBlip(world, npc);
  });
  world.watch(Networked, (entity, change) => {
    if (change === 'removed') takeBack(world, entity);
  });
}
