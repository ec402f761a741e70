import { Body, Drawn, Wander } from '../../../components/body.ts';
import { defineModule, provide } from '../../../ecs/index.ts';
import { chooseBodies } from './choose-bodies.ts';
import { createBodies } from './create-bodies.ts';
import { Peds } from './port.ts';
import { Stage } from './stage.ts';
import { steerBodies } from './steer-bodies.ts';
import { Wardrobe } from './wardrobe.ts';

/** Local peds for the nearest entities. A ped lives exactly as long as its entity's `Drawn`. */
export const bodiesModule = defineModule({
  name: 'bodies',
  components: [Body, Wander, Drawn],
  services: [provide(Stage, (world) => ({ waiting: [], wardrobe: new Wardrobe(world) }))],
  systems: [chooseBodies, createBodies, steerBodies],
  onModuleInit(world) {
    const peds = world.service(Peds);
    const { handle } = world.store(Drawn).fields;
    world.watch(Drawn, (_entity, change, slot) => {
      if (change === 'removed') peds.delete(handle[slot]);
    });
    world.watch(Body, (entity) => world.remove(entity, Drawn));
  },
  // The game keeps peds when their resource stops.
  onApplicationShutdown(world) {
    for (const entity of world.query([Drawn]).entities()) world.remove(entity, Drawn);
    world.service(Stage).wardrobe.releaseAllBut([]);
  },
});
