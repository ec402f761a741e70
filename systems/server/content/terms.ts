import { type Component, type Module, Position } from '../../../ecs/index.ts';
import { componentsOf } from '../../../ecs/module.ts';
import type { Vocabulary } from '../../../loader/uri/vocabulary.ts';

/** The components, actions and constructors that these modules let content use. The loader checks files against them. */
export function termsOf(modules: readonly Module[]): { components: Component[]; vocabulary: Vocabulary } {
  return {
    components: [...new Set([Position, ...modules.flatMap((module) => componentsOf(module, 'server'))])],
    vocabulary: {
      actions: modules.flatMap(({ actions = [] }) => actions),
      constructors: modules.flatMap(({ constructors = [] }) => constructors),
    },
  };
}
