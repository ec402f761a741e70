import { defineModule } from '../../../ecs/index.ts';

export const platesModule = defineModule({ name: 'plates' });
