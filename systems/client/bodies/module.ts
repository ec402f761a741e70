import { Body, Drawn, Wander } from '../../../components/body.ts';
import { Controlled, Networked } from '../../../components/networked.ts';
import { defineModule, provide } from '../../../ecs/index.ts';
import { chooseBodies } from './choose-bodies.ts';
import { createBodies } from './create-bodies.ts';
import { Peds } from './port.ts';
import { Stage, Steered } from './stage.ts';
import { steerBodies } from './steer-bodies.ts';
import { Wardrobe } from './wardrobe.ts';

/** Local peds for the nearest entities. A ped lives exactly as long as its entity's `Drawn`. */
export const bodiesModule = defineModule({
  name: 'bodies',
  components: [Body, Wander, Drawn, Networked, Controlled],
  services: [provide(Stage, (world) => ({ waiting: [], peds: new Map(), wardrobe: new Wardrobe(world) }))],
  systems: [chooseBodies, createBodies, steerBodies],
  onModuleInit(world) {
    const { peds } = world.service(Stage);
    world.watch(Drawn, (entity, change) => {
      const handle = peds.get(entity);
      if (change !== 'removed' || handle === undefined) return;
      peds.delete(entity);
      world.remove(entity, Controlled);
      world.remove(entity, Steered);
      world.service(Peds).delete(handle);
    });
    for (const component of [Body, Networked]) {
      world.watch(component, (entity) => {
        if (peds.has(entity)) world.remove(entity, Drawn);
      });
    }
  },
  // The game keeps peds when their resource stops.
  onApplicationShutdown(world) {
    for (const entity of world.service(Stage).peds.keys()) world.remove(entity, Drawn);
    world.service(Stage).wardrobe.releaseAllBut([]);
  },
});
