import { defineModule } from '../../../ecs/index.ts';

export const storageModule = defineModule({ name: 'storage' });
