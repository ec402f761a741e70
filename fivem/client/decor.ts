import type { Provider } from '../../ecs/index.ts';

export const decorPorts: Provider[] = [];
