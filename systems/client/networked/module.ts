import { Drawn } from '../../../components/body.ts';
import { Controlled, Networked, Order, TakeControl } from '../../../components/networked.ts';
import { defineComponent, defineModule, defineSystem, type Entity, field, type World } from '../../../ecs/index.ts';
import { Clones } from './port.ts';

/** The game can drop a task by itself. It is given again after this long, by when the server has ended one that is done. */
const RETRY_MS = 2000;

/** When this client last gave the body its order, or saw it at work on it. */
const Ordered = defineComponent('Ordered', { fields: { at: field.f64() } });

function unbind(world: World, entity: Entity): void {
  world.remove(entity, Controlled);
  world.remove(entity, Drawn);
}

const bindClones = defineSystem({
  name: 'bind-clones',
  query: [Networked],
  period: 250,
  each(world, entity) {
    const clones = world.service(Clones);
    const handle = clones.handleOf(world.get(entity, Networked)?.netId ?? 0);
    // Net ids are reused quickly, so the label must agree with the server's word.
    if (handle === undefined || clones.labelOf(handle) !== entity) return unbind(world, entity);
    if (world.get(entity, Drawn)?.handle !== handle) {
      unbind(world, entity);
      world.set(entity, Drawn, { handle });
    }
    if (!clones.owns(handle)) return world.remove(entity, Controlled);
    if (world.has(entity, Controlled)) return;
    clones.takeOver(handle);
    world.set(entity, Controlled);
  },
});

const carryOutOrders = defineSystem({
  name: 'carry-out-orders',
  phase: 'output',
  query: [Order, Networked, Controlled, Drawn],
  period: 250,
  each(world, entity) {
    const clones = world.service(Clones);
    const order = world.get(entity, Order);
    const ped = world.get(entity, Drawn)?.handle ?? 0;
    if (!order || !clones.owns(ped)) return;
    const last = world.get(entity, Ordered);
    if (!last || !clones.isCarryingOut(ped, order.kind)) {
      const subject = clones.handleOf(order.netId);
      if (subject === undefined || (last && world.time - last.at < RETRY_MS)) return;
      clones.carryOut(ped, order, subject);
    }
    world.set(entity, Ordered, { at: world.time });
  },
});

/** Finds each networked entity's ped, and runs its orders while this client owns it. */
export const networkedModule = defineModule({
  name: 'networked',
  components: [Ordered],
  systems: [bindClones, carryOutOrders],
  onModuleInit(world) {
    const clones = world.service(Clones);
    world.on(TakeControl, ({ entity }) => {
      const ped = world.has(entity, Networked) ? world.get(entity, Drawn) : undefined;
      if (ped) clones.askFor(ped.handle);
    });
    world.watch(Networked, (entity) => unbind(world, entity));
    world.watch(Controlled, (entity) => world.remove(entity, Ordered));
    world.watch(Order, (entity, change) => {
      const ped = world.has(entity, Ordered) ? world.get(entity, Drawn)?.handle : undefined;
      // At once, so that a walk which replaces the order is not cleared with it.
      if (change === 'removed' && ped !== undefined && clones.owns(ped)) clones.stop(ped);
      world.remove(entity, Ordered);
    });
  },
});
