import { defineModule } from '../../../ecs/index.ts';

export const motionModule = defineModule({ name: 'motion' });
