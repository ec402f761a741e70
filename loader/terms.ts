import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Component } from '../ecs/component.ts';
import type { Vocabulary } from './uri/vocabulary.ts';

/** What the running modules let content use. */
export interface Terms {
  /** The components that content may attach. */
  components: readonly Component[];
  /** The actions and constructors of `.uri` files. Without it, only their tokens are checked and they define nothing. */
  vocabulary?: Vocabulary;
  /** The further keys that a zone's `utilities` may have. */
  zoneUtilities?: readonly { name: string; schema: StandardSchemaV1 }[];
}
