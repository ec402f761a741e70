import { defineModule, provide } from '../../../ecs/index.ts';
import { everything, readingExports } from '../../shared/entity-exports.ts';
import { Registered, registerAction } from './actions.ts';
import { entityExports, Made } from './entities.ts';
import { natureExports } from './nature.ts';

/** What Lua, JavaScript and C# resources can do on the server, with plain values. */
export const apiModule = defineModule({
  name: 'api',
  services: [everything, provide(Made, () => new Map()), provide(Registered, () => new Map())],
  exports: [...readingExports, ...entityExports, ...natureExports, registerAction],
});
