import { defineModule } from '../../../ecs/index.ts';

export const statesModule = defineModule({ name: 'states' });
