import { TaskReplaced } from '../../../components/motion.ts';
import { Downed, Networked, Order } from '../../../components/networked.ts';
import { defineModule, defineSystem, Position, provide, type World } from '../../../ecs/index.ts';
import type { ActionNode } from '../../../loader/uri/program.ts';
import { Behaving, Npcs } from '../npcs/cast.ts';
import type { TreeAttributes } from '../trees/actions.ts';
import { Definitions } from '../trees/library.ts';
import { NetworkedBodies, NetworkedPeds, WantsNetworked } from './bodies.ts';
import { combatActions } from './combat.ts';
import { drivingActions, getClosestVehicle } from './driving.ts';
import { reviewOrder } from './orders.ts';
import { Garage, Vehicle, Vehicles } from './vehicles.ts';

const bodilyActions = [...combatActions, ...drivingActions];
const READ_BACK = { phase: 'input', period: 500, spread: true } as const;

const tendBodies = defineSystem({
  name: 'tend-networked-bodies',
  ...READ_BACK,
  query: [WantsNetworked, Position],
  each(world, entity) {
    world.service(NetworkedBodies).tend(entity);
    reviewOrder(world, entity);
  },
});

const tendVehicles = defineSystem({
  name: 'tend-vehicles',
  ...READ_BACK,
  query: [Vehicle],
  each: (world, vehicle) => world.service(Vehicles).tend(vehicle),
});

/** A `do` whose tree is named by a variable cannot be followed; its actions ask for the body when they run. */
function fightsOrDrives(world: World, nodes: readonly ActionNode[] = [], seen = new Set<unknown>()): boolean {
  return nodes.some(({ action, operands: { tree }, children }) => {
    if (bodilyActions.some(({ name }) => name === action) || fightsOrDrives(world, children, seen)) return true;
    if (action !== 'do' || Array.isArray(tree) || tree.kind !== 'literal' || seen.has(tree.value)) return false;
    seen.add(tree.value);
    const called = world.service(Definitions).find<TreeAttributes>('BEHAVIOURTREE', String(tree.value))?.attributes;
    return fightsOrDrives(world, (called?.behaviour ?? called?.interaction)?.roots, seen);
  });
}

/** OneSync peds for the entities that fight or drive. */
export const networkedModule = defineModule({
  name: 'networked',
  components: [Networked, Order, Downed, Behaving],
  services: [
    provide(NetworkedBodies, (world) => new NetworkedPeds(world)),
    provide(Vehicles, (world) => new Garage(world)),
  ],
  systems: [tendBodies, tendVehicles],
  actions: [...bodilyActions, getClosestVehicle],
  onModuleInit(world) {
    world.watch(Behaving, (npc, change) => {
      const behaviour = world.service(Npcs).of(npc)?.definition.attributes.behaviour;
      if (change === 'added' && fightsOrDrives(world, behaviour?.roots))
        world.set(npc, WantsNetworked, { isKept: true });
    });
    world.on(TaskReplaced, ({ entity }) => world.remove(entity, Order));
  },
  // The game keeps a server's peds when their resource stops.
  onApplicationShutdown: (world) => world.service(NetworkedBodies).giveUpAll(),
});
