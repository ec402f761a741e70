import { Wander } from '../../../components/body.ts';
import { MOTION_COMPONENTS } from '../../../components/motion.ts';
import { Networked } from '../../../components/networked.ts';
import { defineModule, provide } from '../../../ecs/index.ts';
import { advanceWalks, moveBlips, roam } from './advance.ts';
import { watchInterruptions } from './interruptions.ts';
import { AnimationSurvey, animationAnswerHandler, PlayerAnimations } from './player-animations.ts';
import { animationLengthHandler, poseActions } from './pose-actions.ts';
import { freeStalledWalkers, Headway } from './stalls.ts';
import { standActions } from './stand-actions.ts';
import { Interrupted, Route, Yielded } from './tasks.ts';
import { walkActions } from './walk-actions.ts';

/** Walks, turns and poses, as intents that clients act out. Other modules use the functions of `tasks.ts`. */
export const motionModule = defineModule({
  name: 'motion',
  components: [...MOTION_COMPONENTS, Wander, Networked, Route, Interrupted, Yielded, Headway],
  services: [provide(PlayerAnimations, (world) => new AnimationSurvey(world))],
  systems: [advanceWalks, freeStalledWalkers, roam, moveBlips],
  actions: [...walkActions, ...standActions, ...poseActions],
  requests: [animationLengthHandler, animationAnswerHandler],
  onModuleInit: watchInterruptions,
});
