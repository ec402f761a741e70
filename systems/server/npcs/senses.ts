import { Npc } from '../../../components/npc.ts';
import { Player } from '../../../components/player.ts';
import { WEATHERS } from '../../../components/weathers.ts';
import { type Entity, Position, type ValuesOf, type World } from '../../../ecs/index.ts';
import type { Value } from '../../../loader/uri/program.ts';
import { param } from '../../../loader/uri/vocabulary.ts';
import { distanceBetween, type Point3 } from '../../shared/geometry.ts';
import { locateOnWalk } from '../../shared/movement.ts';
import { Places } from '../places/atlas.ts';
import { Players } from '../players/roster.ts';
import { Sky } from '../sky/sky.ts';
import { type Action, defineAction } from '../trees/action.ts';
import { Npcs } from './cast.ts';

export const POINT = { x: param.number(), y: param.number(), z: param.number() };

/** An entity's `Position`, brought up to this moment of its walk. */
export function whereIs(world: World, entity: Entity): ValuesOf<typeof Position> | undefined {
  const position = world.get(entity, Position);
  const walked = position && locateOnWalk(world, entity);
  if (!walked) return position;
  position.x = walked.x;
  position.y = walked.y;
  return position;
}

/** As a variable holds it. */
export function asValue(world: World, entity: Entity): Value {
  return { entity, name: (world.get(entity, Player) ?? world.get(entity, Npc))?.name ?? `entity ${entity}` };
}

/** The nearest player in the same bucket within `distance` who passes the test. */
export function closestPlayer(
  world: World,
  npc: Entity,
  distance: number,
  passes = (_player: Entity): boolean => true,
): Entity | undefined {
  const from = whereIs(world, npc);
  if (!from) return undefined;
  const { grid } = world.service(Players);
  let closest: Entity | undefined;
  let least = Number.POSITIVE_INFINITY;
  for (const slot of grid.found.slice(0, grid.search(from.x, from.y, from.bucket, distance))) {
    const away = distanceBetween(from, { x: grid.x[slot], y: grid.y[slot] });
    if (away >= least || !passes(world.entityAt(slot))) continue;
    closest = world.entityAt(slot);
    least = away;
  }
  return closest;
}

/** Heights are only roughly known to the server, so a difference counts only from about a storey. */
const HEIGHT_TOLERANCE = 3;

export function isWithin(from: Point3 | undefined, to: Point3 | undefined, distance: number): boolean {
  if (!from || !to) return false;
  return Math.hypot(distanceBetween(from, to), Math.max(0, Math.abs(from.z - to.z) - HEIGHT_TOLERANCE)) <= distance;
}

const yesOrNo = (isSo: boolean): number => (isSo ? 1 : 2);

/** The actions that look at the world. */
export const senseActions: Action[] = [
  defineAction({
    name: 'getNPC',
    help: 'Puts the NPC of that name in a variable.',
    parameters: { variable: param.variable(), name: param.word({ refersTo: 'NPC' }) },
    results: ['found', 'not found'],
    run(world, { variable, name }, context) {
      const actor = world.service(Npcs).named(name);
      context.set(variable, actor && asValue(world, actor.entity));
      return yesOrNo(actor !== undefined);
    },
  }),
  defineAction({
    name: 'getClosestPlayer',
    help: 'Puts the nearest player in a variable.',
    only: 'behaviour',
    parameters: { variable: param.variable(), distance: param.number({ default: 200, min: 0 }) },
    results: ['found', 'not found'],
    run(world, { variable, distance }, context) {
      const player = closestPlayer(world, context.npc, distance);
      context.set(variable, player && asValue(world, player));
      return yesOrNo(player !== undefined);
    },
  }),
  defineAction({
    name: 'distanceCoordsClose',
    help: 'Whether the NPC is within a distance of a point.',
    parameters: { distance: param.number({ min: 0 }), ...POINT },
    results: ['within', 'not within'],
    run: (world, { distance, ...point }, { npc }) => yesOrNo(isWithin(whereIs(world, npc), point, distance)),
  }),
  defineAction({
    name: 'distanceEntityClose',
    help: 'Whether the NPC is within a distance of an entity.',
    parameters: { distance: param.number({ min: 0 }), entity: param.entity() },
    results: ['within', 'not within'],
    run(world, { distance, entity }, { npc }) {
      const [from, to] = [whereIs(world, npc), whereIs(world, entity)];
      return yesOrNo(from?.bucket === to?.bucket && isWithin(from, to, distance));
    },
  }),
  defineAction({
    name: 'isWeather',
    help: 'Whether the weather is one of these.',
    parameters: { names: param.word({ repeats: true, choices: WEATHERS }) },
    results: ['yes', 'no'],
    run: (world, { names }) => yesOrNo(names.includes(world.service(Sky).weather)),
  }),
  defineAction({
    name: 'isDay',
    help: 'Whether it is day.',
    results: ['yes', 'no'],
    run: (world) => yesOrNo(world.service(Sky).isDay),
  }),
  defineAction({
    name: 'inBiome',
    help: 'Whether the NPC stands in one of these biomes.',
    parameters: { names: param.word({ repeats: true, refersTo: 'biome' }) },
    results: ['yes', 'no'],
    run(world, { names }, { npc }) {
      const at = whereIs(world, npc);
      const biomes = at ? world.service(Places).siteAt(at.x, at.y, at.z).biomes : [];
      return yesOrNo(names.some((name) => biomes.includes(name.toUpperCase())));
    },
  }),
];
