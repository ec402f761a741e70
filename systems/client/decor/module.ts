import { defineModule } from '../../../ecs/index.ts';

export const decorModule = defineModule({ name: 'decor' });
