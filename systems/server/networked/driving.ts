import { Order } from '../../../components/networked.ts';
import type { Entity, World } from '../../../ecs/index.ts';
import { type ArgumentsOf, param } from '../../../loader/uri/vocabulary.ts';
import { distanceBetween, type Point3 } from '../../shared/geometry.ts';
import { NO_BRANCH } from '../motion/approach.ts';
import { asValue, isWithin, POINT, whereIs } from '../npcs/senses.ts';
import { type Action, defineAction } from '../trees/action.ts';
import { NetworkedBodies } from './bodies.ts';
import { giveOrder, isSeated, orderOf } from './orders.ts';
import { OneSync } from './port.ts';
import { Vehicle, Vehicles } from './vehicles.ts';

const DRIVER = -1;
const MAX_INT = 2 ** 31 - 1;
/** Greater speeds are taken as these: a sprint, and metres a second. */
const [MAX_GAIT, MAX_DRIVING_SPEED] = [3, 100];
/** A moving destination is given again once it has shifted by this share of the way left. */
const REROUTE_SHARE = 0.25;

const ENTERING = {
  seat: param.integer({ default: DRIVER, min: DRIVER, max: 15 }),
  speed: param.number({ default: 2, min: 0 }),
  timeout: param.integer({ default: -1, min: -1, max: MAX_INT }),
  mode: param.integer({ default: 1, min: 0, max: MAX_INT }),
};
const DRIVING = {
  distance: param.number({ default: 10, min: 0 }),
  speed: param.number({ default: 26, min: 0 }),
  mode: param.integer({ default: 786_468, min: 0, max: MAX_INT }),
};
const TAKE_THE_WHEEL = { seat: DRIVER, speed: 2, timeout: -1, mode: 1 };

/** The vehicle's handle, if it is still there and the NPC has a body that can use it. */
function reach(world: World, npc: Entity, vehicle: Entity): number | undefined {
  if (world.exists(vehicle) && !world.has(vehicle, Vehicle))
    throw new Error('"vehicle" must be a vehicle. Set it with getClosestVehicle or enterClosestVehicle.');
  const handle = world.service(Vehicles).use(vehicle);
  return world.service(NetworkedBodies).keep(npc) ? handle : undefined;
}

/** A vehicle that is gone ends the branch, so that a lock starts over and finds another. A body is waited for. */
const withoutVehicle = (world: World, vehicle: Entity): number => (world.exists(vehicle) ? 2 : NO_BRANCH);

function enter(world: World, npc: Entity, vehicle: Entity, how: ArgumentsOf<typeof ENTERING>): number {
  const handle = reach(world, npc, vehicle);
  if (handle === undefined) return withoutVehicle(world, vehicle);
  if (isSeated(world, npc, handle, how.seat) || orderOf(world, npc, 'enter', vehicle)?.seat === how.seat) return 1;
  const netId = world.service(OneSync).netIdOf(handle);
  giveOrder(world, npc, { kind: 'enter', subject: vehicle, netId, ...how, speed: Math.min(how.speed, MAX_GAIT) });
  return 2;
}

function drive(world: World, npc: Entity, vehicle: Entity, to: Point3, how: ArgumentsOf<typeof DRIVING>): number {
  const { distance, mode } = how;
  const speed = Math.min(how.speed, MAX_DRIVING_SPEED);
  // It aims well inside the distance, so that stopping a little short still counts as there.
  const stopRange = distance / 2;
  const handle = reach(world, npc, vehicle);
  const at = whereIs(world, npc);
  // Where the drive ends it is there, even if the author's height is not the road's.
  if (isWithin(at, to, distance) || (at && distanceBetween(at, to) <= stopRange)) return 1;
  if (handle === undefined || !at) return withoutVehicle(world, vehicle);
  if (!isSeated(world, npc, handle, DRIVER)) {
    enter(world, npc, vehicle, TAKE_THE_WHEEL);
    return 2;
  }
  const order = orderOf(world, npc, 'drive', vehicle);
  const isSameWay = order?.speed === Math.fround(speed) && order.mode === mode;
  if (isSameWay && distanceBetween(order, to) <= REROUTE_SHARE * distanceBetween(at, to)) return 2;
  const netId = world.service(OneSync).netIdOf(handle);
  const route = { x: to.x, y: to.y, z: to.z, stopRange, speed, mode };
  giveOrder(world, npc, { kind: 'drive', subject: vehicle, netId, ...route });
  return 2;
}

export const getClosestVehicle = defineAction({
  name: 'getClosestVehicle',
  help: 'Puts the nearest vehicle in a variable; with a model, the nearest of that model. The flag has no effect.',
  only: 'behaviour',
  parameters: {
    variable: param.variable(),
    distance: param.number({ default: 200, min: 0 }),
    model: param.word({ optional: true }),
    flag: param.integer({ optional: true }),
  },
  results: ['found', 'not found'],
  run(world, { variable, distance, model }, context) {
    const from = whereIs(world, context.npc);
    // To the game, the model 0 means any.
    const fits = (handle: number): boolean => !model || model === '0' || world.service(OneSync).hasModel(handle, model);
    const vehicle = from && world.service(Vehicles).closest(from, distance, fits);
    context.set(variable, vehicle && asValue(world, vehicle));
    return vehicle ? 1 : 2;
  },
});

export const drivingActions: Action[] = [
  defineAction({
    name: 'enterVehicle',
    help: "Gets into a vehicle. Seat -1 is the driver's; speed 1 walks and 2 runs; after the timeout, in ms, it is put inside.",
    only: 'behaviour',
    parameters: { vehicle: param.entity(), ...ENTERING },
    results: ['inside or getting in', 'starts'],
    unfinished: [2],
    run: (world, { vehicle, ...how }, { npc }) => enter(world, npc, vehicle, how),
  }),
  defineAction({
    name: 'enterClosestVehicle',
    help: 'Gets into the nearest vehicle in which that seat is free, and puts the vehicle in a variable.',
    only: 'behaviour',
    parameters: { variable: param.variable(), distance: param.number({ min: 0 }), ...ENTERING },
    results: ['inside or getting in', 'starts', 'there is none'],
    unfinished: [2],
    run(world, { variable, distance, ...how }, context) {
      const { npc } = context;
      const vehicles = world.service(Vehicles);
      const memory = context.memory<{ vehicle: Entity }>();
      const own = world.service(NetworkedBodies).handleOf(npc);
      const hasSeat = (handle: number | undefined): boolean =>
        handle !== undefined && [0, own].includes(world.service(OneSync).occupantOf(handle, how.seat));
      // It stays with its choice, or passing traffic would keep turning its head.
      const chosen = memory.vehicle ?? world.get(npc, Order)?.subject;
      const from = whereIs(world, npc);
      const vehicle =
        chosen && hasSeat(vehicles.use(chosen)) ? chosen : from && vehicles.closest(from, distance, hasSeat);
      memory.vehicle = vehicle;
      context.set(variable, vehicle && asValue(world, vehicle));
      return vehicle ? enter(world, npc, vehicle, how) : 3;
    },
  }),
  defineAction({
    name: 'driveToCoords',
    help: "Drives to a point, first taking the wheel if need be. The speed is in metres a second; the mode is the game's driving style.",
    only: 'behaviour',
    parameters: { vehicle: param.entity(), ...POINT, ...DRIVING },
    results: ['there', 'driving'],
    unfinished: [2],
    run: (world, { vehicle, x, y, z, ...how }, { npc }) => drive(world, npc, vehicle, { x, y, z }, how),
  }),
  defineAction({
    name: 'driveToEntity',
    help: 'Drives after an entity, as driveToCoords does. One that has left counts as reached.',
    only: 'behaviour',
    parameters: { vehicle: param.entity(), entity: param.entity(), ...DRIVING },
    results: ['there', 'driving'],
    unfinished: [2],
    run(world, { vehicle, entity, ...how }, { npc }) {
      const to = whereIs(world, entity);
      return to && to.bucket === whereIs(world, npc)?.bucket ? drive(world, npc, vehicle, to, how) : 1;
    },
  }),
];
