import { Grid as OxGrid } from '@overextended/core/grid';
import KDBush from 'kdbush';
import { createSpatialIndex, defineComponent, Position } from '../../api/index.ts';
import { Random } from '../../ecs/random.ts';
import { pickHome } from '../../sim/bots/homes.ts';
import { Landscape } from '../../sim/landscape.ts';
import type { Point } from '../../systems/shared/geometry.ts';
import type { Contender, Race } from './race.ts';
import { count, FULL, load, startApp } from './setting.ts';

const RADIUS = 150;
const STEP = 10;

/** A player is looked at twice a second, so a tick holds a tenth of them. */
const SHARE_PER_TICK = 0.1;

interface Index {
  name: string;
  /** Takes in the new places of all targets. */
  move(places: readonly Point[]): void;
  /** Visits each target in range, and gives the sum of their ids, which count from 1. */
  search(x: number, y: number): number;
}

function tallgrass(targets: readonly Point[]): Index {
  const Target = defineComponent('Target');
  const { world } = startApp({ name: 'targets', components: [Target] });
  const slots = targets.map(({ x, y }) => world.slotOf(world.spawn(Position.with({ x, y }), Target)));
  const grid = createSpatialIndex(world, Target);
  const positions = world.store(Position);
  return {
    name: 'Tallgrass',
    move(places) {
      const { x, y } = positions.fields;
      for (let index = 0; index < slots.length; index++) {
        x[slots[index]] = places[index].x;
        y[slots[index]] = places[index].y;
        positions.markChanged(slots[index]);
      }
    },
    search(x, y) {
      let sum = 0;
      for (let left = grid.search(x, y, 0, RADIUS); left > 0; left--) sum += grid.found[left - 1];
      return sum;
    },
  };
}

/** Its index is static, so a move builds it anew. `withinInto` is its form that allocates nothing. */
function kdbush(targets: readonly Point[]): Index {
  const build = (places: readonly Point[]): KDBush => {
    const index = new KDBush(places.length, 64, Float32Array);
    for (const { x, y } of places) index.add(x, y);
    return index.finish();
  };
  const found = new Uint32Array(targets.length);
  let index = build(targets);
  return {
    name: 'kdbush',
    move(places) {
      index = build(places);
    },
    search(x, y) {
      let sum = 0;
      for (let left = index.withinInto(x, y, RADIUS, found); left > 0; left--) sum += found[left - 1] + 1;
      return sum;
    },
  };
}

/** It has no search by radius. An entry as wide as the range is in the cell of every seeker that it can reach. */
function overextended(targets: readonly Point[]): Index {
  const entries = targets.map(({ x, y }, index) => ({ x, y, width: 2 * RADIUS, height: 2 * RADIUS, id: index + 1 }));
  const grid = new OxGrid<(typeof entries)[number]>();
  grid.addAll(entries);
  return {
    name: '@overextended/core',
    move(places) {
      for (let index = 0; index < entries.length; index++) grid.update(entries[index], places[index]);
    },
    search(x, y) {
      let sum = 0;
      for (const entry of grid.getCell(x, y)) {
        const dx = entry.x - x;
        const dy = entry.y - y;
        if (dx * dx + dy * dy <= RADIUS * RADIUS) sum += entry.id;
      }
      return sum;
    },
  };
}

/** With `frames`, each run first moves the targets to the next of them. */
function contend(index: Index, seekers: readonly Point[], frames?: readonly Point[][]): Contender {
  const sums = new Int32Array(seekers.length);
  let runs = 0;
  return {
    name: index.name,
    run() {
      if (frames) index.move(frames[++runs % frames.length]);
      for (let seeker = 0; seeker < seekers.length; seeker++) {
        sums[seeker] = index.search(seekers[seeker].x, seekers[seeker].y);
      }
    },
    outcome: () => sums.reduce((hash, sum) => (Math.imul(hash, 31) + sum) | 0, 0),
  };
}

export function races(): Race[] {
  const random = new Random(1);
  const landscape = new Landscape(load());
  // Rounded as the indexes round them, so that all agree at the edge of the range.
  const near = ({ x, y }: Point, reach: number): Point => ({
    x: Math.fround(x + random.between(-reach, reach)),
    y: Math.fround(y + random.between(-reach, reach)),
  });
  const seekers = Array.from({ length: FULL.players }, () => near(pickHome(random, landscape), 0));
  const targets = Array.from({ length: FULL.wild + FULL.npcs }, (_, id) => near(seekers[id % seekers.length], 100));
  const frames = [targets, targets.map((target) => near(target, STEP))];
  const race = (asking: readonly Point[], moves?: Point[][]): Race => {
    const [ours, ...rivals] = [tallgrass, kdbush, overextended].map((make) => contend(make(targets), asking, moves));
    const work = `${count(asking.length)} searches among ${count(targets.length)} ${moves ? 'moving' : 'still'} points`;
    return { work, ours, rivals };
  };
  return [race(seekers), race(seekers, frames), race(seekers.slice(0, seekers.length * SHARE_PER_TICK), frames)];
}
