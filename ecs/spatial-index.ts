import type { Component } from './component.ts';
import type { Slot } from './entity.ts';
import { Grid } from './grid.ts';
import { Position } from './position.ts';
import type { World } from './world.ts';

/** A grid that keeps itself filled with the entities that have both `Position` and `component`. */
export function createSpatialIndex(world: World, component: Component): Grid {
  const grid = new Grid(world.capacity);
  const members = world.store(component);
  const positions = world.store(Position);
  const { x, y, bucket } = positions.fields;
  const place = (slot: Slot): void => {
    if (members.has(slot) && positions.has(slot)) grid.place(slot, x[slot], y[slot], bucket[slot]);
  };
  for (const watched of new Set<Component>([Position, component])) {
    world.watch(watched, (_entity, change, slot) => (change === 'removed' ? grid.remove(slot) : place(slot)));
  }
  for (const entity of world.query([Position, component]).entities()) place(world.slotOf(entity));
  return grid;
}
