import { defineModule } from '../../../ecs/index.ts';

export const dialogueModule = defineModule({ name: 'dialogue' });
