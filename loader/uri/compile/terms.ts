import type { Component } from '../../../ecs/component.ts';
import { nearest } from '../../wording.ts';
import { byName } from '../usage.ts';
import type { ActionSignature, AttributeSignature, ConstructorSignature, Vocabulary } from '../vocabulary.ts';

export type Attribute = AttributeSignature & { name: string };

export interface Kind extends ConstructorSignature {
  attributesByName: Map<string, Attribute>;
}

/** A vocabulary, indexed by name and alias. */
export interface Terms {
  actions: Map<string, ActionSignature>;
  kinds: Map<string, Kind>;
  /** Those of every constructor, in lower case. */
  attributeNames: Set<string>;
  components: readonly Component[];
}

export function indexTerms({ actions, constructors }: Vocabulary, components: readonly Component[]): Terms {
  const kinds = constructors.map((kind) => ({
    ...kind,
    attributesByName: byName(Object.entries(kind.attributes).map(([name, attribute]) => ({ ...attribute, name }))),
  }));
  const names = kinds.flatMap(({ attributesByName }) => [...attributesByName.keys()]);
  return {
    actions: byName(actions),
    kinds: byName(kinds),
    attributeNames: new Set(['component', ...names].map((name) => name.toLowerCase())),
    components,
  };
}

/** A sentence to append about a name that is not known: the likely one, or else `otherwise`. */
export function advise(word: string, known: Iterable<string>, otherwise: string): string {
  const guess = nearest(word, [...known]);
  if (!guess) return otherwise;
  return `Did you mean "${guess}"?${guess.toLowerCase() === word.toLowerCase() ? ' Capital letters matter.' : ''}`;
}
