import { defineModule } from '../../../ecs/index.ts';

export const networkedModule = defineModule({ name: 'networked' });
