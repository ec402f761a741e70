import type { Provider } from '../../ecs/index.ts';

export const storagePorts: Provider[] = [];
