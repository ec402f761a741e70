import { type Module, Position } from '../../../ecs/index.ts';
import { componentsOf } from '../../../ecs/module.ts';
import type { Terms } from '../../../loader/terms.ts';

/** The components, actions and constructors that these modules let content use. The loader checks files against them. */
export function termsOf(modules: readonly Module[]): Required<Terms> {
  return {
    components: [...new Set([Position, ...modules.flatMap((module) => componentsOf(module, 'server'))])],
    zoneUtilities: modules.flatMap(({ zoneUtilities = [] }) => zoneUtilities),
    vocabulary: {
      actions: modules.flatMap(({ actions = [] }) => actions),
      constructors: modules.flatMap(({ constructors = [] }) => constructors),
    },
  };
}
