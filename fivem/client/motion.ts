import type { Provider } from '../../ecs/index.ts';

export const motionPorts: Provider[] = [];
