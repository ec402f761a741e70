// The same entities in each library: a place and a velocity, two numbers each.
import * as bitecs from 'bitecs';
import * as koota from 'koota';
import { World as Miniplex } from 'miniplex';
import { defineComponent, type Entity, field, type World } from '../../api/index.ts';

export const ENTITIES = 10_000;

/** Room for what churn adds. */
const CAPACITY = 2 * ENTITIES;

/** Whole numbers, so that 32-bit and 64-bit stores agree exactly. */
export const speedOf = (index: number): number => (index % 7) + 1;

export const Place = defineComponent('Place', { fields: { x: field.f32(), y: field.f32() } });
export const Velocity = defineComponent('Velocity', { fields: { x: field.f32(), y: field.f32() } });

export function spawnInTallgrass(world: World, index: number): Entity {
  return world.spawn(Place.with({ x: index, y: 0 }), Velocity.with({ x: speedOf(index), y: 1 }));
}

export interface Columns {
  x: Float32Array;
  y: Float32Array;
}

export const createColumns = (): Columns => ({ x: new Float32Array(CAPACITY), y: new Float32Array(CAPACITY) });

export class BitecsWorld {
  readonly world = bitecs.createWorld();
  readonly place = createColumns();
  readonly velocity = createColumns();

  spawn(index: number): number {
    const { world, place, velocity } = this;
    const entity = bitecs.addEntity(world);
    bitecs.addComponent(world, entity, place);
    bitecs.addComponent(world, entity, velocity);
    place.x[entity] = index;
    place.y[entity] = 0;
    velocity.x[entity] = speedOf(index);
    velocity.y[entity] = 1;
    return entity;
  }
}

export interface MiniplexEntity {
  place: { x: number; y: number };
  velocity: { x: number; y: number };
  stunned?: true;
}

export const createMiniplex = (): Miniplex<MiniplexEntity> => new Miniplex();

export function spawnInMiniplex(world: Miniplex<MiniplexEntity>, index: number): MiniplexEntity {
  return world.add({ place: { x: index, y: 0 }, velocity: { x: speedOf(index), y: 1 } });
}

export const KootaPlace = koota.trait({ x: 0, y: 0 });
export const KootaVelocity = koota.trait({ x: 0, y: 0 });

export function spawnInKoota(world: koota.World, index: number): koota.Entity {
  return world.spawn(KootaPlace({ x: index, y: 0 }), KootaVelocity({ x: speedOf(index), y: 1 }));
}

export function times<Item>(length: number, make: (index: number) => Item): Item[] {
  return Array.from({ length }, (_, index) => make(index));
}
