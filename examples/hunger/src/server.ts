import { defineModule, defineSystem, type Pass, type World } from 'tallgrass';
import { Hunger } from './components.ts';

/** Works on the component's arrays. With `spread`, each tick takes a twentieth of those who can go hungry. */
const growHungry = defineSystem({
  name: 'grow-hungry',
  query: [Hunger],
  period: 1000,
  spread: true,
  run(world: World, { slots, delta }: Pass): void {
    const store = world.store(Hunger);
    const { value, perMinute } = store.fields;
    for (const slot of slots) {
      if (value[slot] === 100) continue;
      value[slot] = Math.min(100, value[slot] + (perMinute[slot] * delta) / 60_000);
      store.markChanged(slot);
    }
  },
});

export default defineModule({ name: 'hunger', systems: [growHungry] });
