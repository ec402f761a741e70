import { AnimationAnswer, AnimationQuestion, MOTION_COMPONENTS } from '../../../components/motion.ts';
import { defineModule, defineSystem, provide } from '../../../ecs/index.ts';
import { Server } from '../network/server.ts';
import { Directing, Director } from './director.ts';
import { Tasks } from './port.ts';

/** It runs before the networked module's systems, so that clearing a walk never clears the fight that replaced it. */
const directBodies = defineSystem({
  name: 'direct-bodies',
  when: (world) => world.service(Directing).hasWork,
  run: (world) => world.service(Directing).direct(),
});

export const motionModule = defineModule({
  name: 'motion',
  components: MOTION_COMPONENTS,
  services: [provide(Directing, (world) => new Director(world))],
  systems: [directBodies],
  onModuleInit(world) {
    world.on(AnimationQuestion, ({ id, dictionary, name }) => {
      const isPlaying = world.service(Tasks).isPlayerPlaying(dictionary, name);
      world.service(Server).send(AnimationAnswer, { id, isPlaying });
    });
  },
  onApplicationShutdown: (world) => world.service(Directing).clips.releaseUnwantedSince(Number.POSITIVE_INFINITY),
});
