import * as bit from 'bitecs';
import { createQuery, createWorld, type Entity as KootaEntity, trait } from 'koota';
import { defineComponent, type Entity, TICK_MS } from '../../api/index.ts';
import type { Contender, Race } from './race.ts';
import { count, startApp } from './setting.ts';
import {
  BitecsWorld,
  createMiniplex,
  ENTITIES,
  KootaPlace,
  KootaVelocity,
  type MiniplexEntity,
  Place,
  spawnInKoota,
  spawnInMiniplex,
  spawnInTallgrass,
  times,
  Velocity,
} from './worlds.ts';

const BATCH = 1000;

/** A world with two live queries: those that move, and those that are stunned. */
interface Library<Handle> {
  name: string;
  spawn(index: number): Handle;
  destroy(entity: Handle): void;
  stun(entity: Handle): void;
  wake(entity: Handle): void;
  /** Brings both queries up to date, and gives the sum of their sizes. */
  settle(): number;
}

function tallgrass(): Library<Entity> {
  const Stunned = defineComponent('Stunned');
  const app = startApp({ name: 'movers', components: [Place, Velocity, Stunned] });
  const { world } = app;
  const [moving, stunned] = [world.query([Place, Velocity]), world.query([Place, Stunned])];
  return {
    name: 'Tallgrass',
    spawn: (index) => spawnInTallgrass(world, index),
    destroy: (entity) => world.destroy(entity),
    stun: (entity) => world.set(entity, Stunned),
    wake: (entity) => world.remove(entity, Stunned),
    settle() {
      app.advance(TICK_MS);
      return moving.slots.length + stunned.slots.length;
    },
  };
}

function bitecs(): Library<number> {
  const movers = new BitecsWorld();
  const { world, place, velocity } = movers;
  const stunned = {};
  return {
    name: 'bitecs',
    spawn: (index) => movers.spawn(index),
    destroy: (entity) => bit.removeEntity(world, entity),
    stun: (entity) => bit.addComponent(world, entity, stunned),
    wake: (entity) => bit.removeComponent(world, entity, stunned),
    settle: () => bit.query(world, [place, velocity]).length + bit.query(world, [place, stunned]).length,
  };
}

function miniplex(): Library<MiniplexEntity> {
  const world = createMiniplex();
  const [moving, stunned] = [world.with('place', 'velocity').connect(), world.with('place', 'stunned').connect()];
  return {
    name: 'miniplex',
    spawn: (index) => spawnInMiniplex(world, index),
    destroy: (entity) => world.remove(entity),
    stun: (entity) => world.addComponent(entity, 'stunned', true),
    wake: (entity) => world.removeComponent(entity, 'stunned'),
    settle: () => moving.size + stunned.size,
  };
}

function koota(): Library<KootaEntity> {
  const world = createWorld();
  const Stunned = trait();
  const [moving, stunned] = [createQuery(KootaPlace, KootaVelocity), createQuery(KootaPlace, Stunned)];
  return {
    name: 'koota',
    spawn: (index) => spawnInKoota(world, index),
    destroy: (entity) => entity.destroy(),
    stun: (entity) => entity.add(Stunned),
    wake: (entity) => entity.remove(Stunned),
    settle: () => world.query(moving).length + world.query(stunned).length,
  };
}

/** Does something to a batch and undoes it, and gives the queries' sizes after each half. */
type Churn = <Handle>(library: Library<Handle>, batch: readonly Handle[]) => number;

const spawnAndDestroy: Churn = (library) => {
  const spawned = times(BATCH, library.spawn);
  const during = library.settle();
  for (const entity of spawned) library.destroy(entity);
  return during + library.settle();
};

const addAndRemove: Churn = (library, batch) => {
  for (const entity of batch) library.stun(entity);
  const during = library.settle();
  for (const entity of batch) library.wake(entity);
  return during + library.settle();
};

function contend(library: Library<unknown>, churn: Churn): Contender {
  const batch = times(ENTITIES, library.spawn).filter((_, index) => index % (ENTITIES / BATCH) === 0);
  let sizes = library.settle();
  return {
    name: library.name,
    run() {
      sizes = churn(library, batch);
    },
    outcome: () => sizes,
  };
}

export function races(): Race[] {
  const race = (work: string, churn: Churn): Race => {
    const [ours, ...rivals] = [tallgrass, bitecs, miniplex, koota].map((make) => contend(make(), churn));
    return { work, ours, rivals };
  };
  return [
    race(`Spawn and destroy ${count(BATCH)} among ${count(ENTITIES)}`, spawnAndDestroy),
    race(`Add and remove a tag on ${count(BATCH)} of ${count(ENTITIES)}`, addAndRemove),
  ];
}
