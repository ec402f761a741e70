import { Blip, Prop, PropDrawn } from '../../../components/decor.ts';
import { Bucket } from '../../../components/player.ts';
import { defineModule, provide } from '../../../ecs/index.ts';
import { Wardrobe } from '../bodies/wardrobe.ts';
import { showBlips } from './blips.ts';
import { drawMarkers } from './markers.ts';
import { GameDecor } from './port.ts';
import { PropModels, placeProps, tieProps } from './props.ts';

export const decorModule = defineModule({
  name: 'decor',
  components: [Prop, PropDrawn, Blip, Bucket],
  services: [
    provide(PropModels, (world) => {
      const reported = new Set<string>();
      return new Wardrobe(world, world.service(GameDecor).isProp, (model) => {
        if (!reported.has(model))
          world.log.warn(`The object model "${model}" does not exist or does not load. Check its OBJECT.`);
        reported.add(model);
      });
    }),
  ],
  systems: [placeProps, drawMarkers],
  onModuleInit(world) {
    tieProps(world);
    showBlips(world);
  },
  onApplicationShutdown(world) {
    for (const entity of world.query([PropDrawn]).entities()) world.remove(entity, PropDrawn);
    world.service(PropModels).releaseAllBut([]);
  },
});
