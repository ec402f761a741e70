import { defineExport, defineModule, Self } from '../../../ecs/index.ts';
import { everything, readingExports } from '../../shared/entity-exports.ts';

/** What other resources can read on a client. */
export const apiModule = defineModule({
  name: 'api',
  services: [everything],
  exports: [
    ...readingExports,
    defineExport({ name: 'getPlayerEntity', run: (world) => world.query([Self]).entities()[0] }),
  ],
});
