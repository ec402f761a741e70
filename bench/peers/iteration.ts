// Every loop is written out, since one that contenders shared would be compiled for none of them.
import { query } from 'bitecs';
import { createQuery, createWorld } from 'koota';
import { defineSystem, type System, TICK_MS } from '../../api/index.ts';
import type { Contender, Race } from './race.ts';
import { count, startApp } from './setting.ts';
import {
  BitecsWorld,
  type Columns,
  createColumns,
  createMiniplex,
  ENTITIES,
  KootaPlace,
  KootaVelocity,
  Place,
  spawnInKoota,
  spawnInMiniplex,
  spawnInTallgrass,
  speedOf,
  times,
  Velocity,
} from './worlds.ts';

const total = ({ x, y }: Columns): number => [...x, ...y].reduce((sum, value) => sum + value, 0);

const overArrays = defineSystem({
  name: 'move',
  query: [Place, Velocity],
  run(world, { slots, delta }) {
    const { x, y } = world.store(Place).fields;
    const { x: speedX, y: speedY } = world.store(Velocity).fields;
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index];
      x[slot] += speedX[slot] * delta;
      y[slot] += speedY[slot] * delta;
    }
  },
});

const byEntity = defineSystem({
  name: 'move',
  query: [Place, Velocity],
  each(world, entity, delta) {
    const place = world.get(entity, Place);
    const speed = world.get(entity, Velocity);
    if (place && speed) world.set(entity, Place, { x: place.x + speed.x * delta, y: place.y + speed.y * delta });
  },
});

/** A whole tick is timed, with the schedule and its stopwatch. */
function tallgrass(system: System): Contender {
  const app = startApp({ name: 'movers', systems: [system] });
  times(ENTITIES, (index) => spawnInTallgrass(app.world, index));
  return { name: 'Tallgrass', run: () => app.advance(TICK_MS), outcome: () => total(app.world.store(Place).fields) };
}

function moveAll({ x, y }: Columns, { x: speedX, y: speedY }: Columns, length: number, delta: number): void {
  for (let index = 0; index < length; index++) {
    x[index] += speedX[index] * delta;
    y[index] += speedY[index] * delta;
  }
}

function moveListed({ x, y }: Columns, { x: speedX, y: speedY }: Columns, ids: number[], delta: number): void {
  for (let index = 0; index < ids.length; index++) {
    const id = ids[index];
    x[id] += speedX[id] * delta;
    y[id] += speedY[id] * delta;
  }
}

function bareColumns(): [place: Columns, velocity: Columns] {
  const [place, velocity] = [createColumns(), createColumns()];
  place.x.set(times(ENTITIES, (index) => index));
  velocity.x.set(times(ENTITIES, speedOf));
  velocity.y.fill(1);
  return [place, velocity];
}

/** A function that is handed its arrays, as a system is. They pass through a list, which V8 does not see into. */
function bareLoop(): Contender {
  const columns = bareColumns();
  const args: Parameters<typeof moveListed> = [...columns, times(ENTITIES, (index) => index), TICK_MS];
  return { name: 'a bare loop over typed arrays', run: () => moveListed(...args), outcome: () => total(columns[0]) };
}

/** The floor: it has no list of ids, and V8 compiles its arrays, its length and its step into the code. */
function constantLoop(): Contender {
  const [place, velocity] = bareColumns();
  return {
    name: 'the same with no ids, and all its inputs constant',
    run: () => moveAll(place, velocity, ENTITIES, TICK_MS),
    outcome: () => total(place),
  };
}

function bitecs(): Contender {
  const movers = new BitecsWorld();
  times(ENTITIES, (index) => movers.spawn(index));
  const { world, place, velocity } = movers;
  return {
    name: 'bitecs',
    run() {
      const entities = query(world, [place, velocity]);
      const { x, y } = place;
      const { x: speedX, y: speedY } = velocity;
      for (let index = 0; index < entities.length; index++) {
        const entity = entities[index];
        x[entity] += speedX[entity] * TICK_MS;
        y[entity] += speedY[entity] * TICK_MS;
      }
    },
    outcome: () => total(place),
  };
}

function miniplex(): Contender {
  const world = createMiniplex();
  const movers = world.with('place', 'velocity');
  const entities = times(ENTITIES, (index) => spawnInMiniplex(world, index));
  return {
    name: 'miniplex',
    run() {
      for (const { place, velocity } of movers) {
        place.x += velocity.x * TICK_MS;
        place.y += velocity.y * TICK_MS;
      }
    },
    outcome: () => entities.reduce((sum, { place }) => sum + place.x + place.y, 0),
  };
}

function koota(form: 'useStores' | 'updateEach'): Contender {
  const world = createWorld();
  const movers = createQuery(KootaPlace, KootaVelocity);
  const entities = times(ENTITIES, (index) => spawnInKoota(world, index));
  const forms = {
    useStores(): void {
      world.query(movers).useStores(([{ x, y }, { x: speedX, y: speedY }], found) => {
        for (let index = 0; index < found.length; index++) {
          const id = found[index].id();
          x[id] += speedX[id] * TICK_MS;
          y[id] += speedY[id] * TICK_MS;
        }
      });
    },
    updateEach(): void {
      world.query(movers).updateEach(([place, velocity]) => {
        place.x += velocity.x * TICK_MS;
        place.y += velocity.y * TICK_MS;
      });
    },
  };
  return {
    name: `koota, \`${form}\``,
    run: forms[form],
    outcome: () => entities.flatMap((entity) => entity.get(KootaPlace) ?? []).reduce((sum, { x, y }) => sum + x + y, 0),
  };
}

export function races(): Race[] {
  const work = `Move ${count(ENTITIES)} entities in a custom system`;
  return [
    {
      work: `${work}'s \`run\``,
      ours: tallgrass(overArrays),
      rivals: [bareLoop()],
      target: 1.2,
    },
    {
      work: `${work}'s \`run\``,
      ours: tallgrass(overArrays),
      rivals: [constantLoop(), bitecs(), miniplex(), koota('useStores')],
    },
    { work: `${work}'s \`each\``, ours: tallgrass(byEntity), rivals: [miniplex(), koota('updateEach')] },
  ];
}
