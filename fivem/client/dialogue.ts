import type { Provider } from '../../ecs/index.ts';

export const dialoguePorts: Provider[] = [];
